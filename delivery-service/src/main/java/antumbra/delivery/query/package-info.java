/** The Delivery API's {@code fetch}, {@code filter} and {@code sort}. */
@NullMarked
package antumbra.delivery.query;

import org.jspecify.annotations.NullMarked;
