/** The limits on what a client's connection can hold, and for how long. */
@NullMarked
package antumbra.clients;

import org.jspecify.annotations.NullMarked;
