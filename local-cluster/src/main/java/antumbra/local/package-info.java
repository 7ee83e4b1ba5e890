/** The {@code antumbra} command. */
@NullMarked
package antumbra.local;

import org.jspecify.annotations.NullMarked;
