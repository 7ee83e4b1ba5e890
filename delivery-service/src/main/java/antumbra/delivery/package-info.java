/** A replica. {@link antumbra.delivery.RequestPipeline} is where a request begins. */
@NullMarked
package antumbra.delivery;

import org.jspecify.annotations.NullMarked;
