/** What both services know of index snapshots: their settings and their job. */
@NullMarked
package antumbra.store.snapshots;

import org.jspecify.annotations.NullMarked;
