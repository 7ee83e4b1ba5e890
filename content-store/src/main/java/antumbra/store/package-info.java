/** The only write path. An {@link antumbra.store.Action} and its instructions commit together, or neither does. */
@NullMarked
package antumbra.store;

import org.jspecify.annotations.NullMarked;
