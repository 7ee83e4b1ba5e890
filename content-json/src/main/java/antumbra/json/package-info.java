/** The one renderer of the Delivery API's shapes. Replicas and webhooks differ only in their {@link ContentSource}. */
@NullMarked
package antumbra.json;

import org.jspecify.annotations.NullMarked;
