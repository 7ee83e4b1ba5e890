/** An ordered, gapless queue of instructions in PostgreSQL, and the means to follow it. */
@NullMarked
package antumbra.queue;

import org.jspecify.annotations.NullMarked;
