/** {@code antumbra up}: starts a cluster on loopback and keeps it running. */
@NullMarked
package antumbra.local.up;

import org.jspecify.annotations.NullMarked;
