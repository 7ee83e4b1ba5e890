/** Following the queue into a local state, and putting that state right when it goes wrong. */
@NullMarked
package antumbra.delivery.replica;

import org.jspecify.annotations.NullMarked;
