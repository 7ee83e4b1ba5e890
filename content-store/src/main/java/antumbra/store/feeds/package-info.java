/** Wires feeds into both services, and adds their types to a site's schema. */
@NullMarked
package antumbra.store.feeds;

import org.jspecify.annotations.NullMarked;
