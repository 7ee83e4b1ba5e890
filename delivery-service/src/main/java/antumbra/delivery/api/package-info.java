/** The Delivery API v2. */
@NullMarked
package antumbra.delivery.api;

import org.jspecify.annotations.NullMarked;
