/** Stored copies of a replica's index, from which another can start instead of indexing everything. */
@NullMarked
package antumbra.delivery.snapshots;

import org.jspecify.annotations.NullMarked;
