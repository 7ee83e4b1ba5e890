/** Reads the folders that uSync 8 to 17 writes. */
@NullMarked
package antumbra.transfer.usync;

import org.jspecify.annotations.NullMarked;
