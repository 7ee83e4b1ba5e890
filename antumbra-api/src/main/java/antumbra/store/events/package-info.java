/** Editorial notifications. They are CDI events: observe them with {@code @Observes}. Imports raise none. */
@NullMarked
package antumbra.store.events;

import org.jspecify.annotations.NullMarked;
