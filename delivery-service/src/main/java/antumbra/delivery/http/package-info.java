/** From a request to ready bytes: positions, the response cache and the pool that renders. */
@NullMarked
package antumbra.delivery.http;

import org.jspecify.annotations.NullMarked;
