/** What the public sees, read from the database rather than from a replica. */
@NullMarked
package antumbra.store.published;

import org.jspecify.annotations.NullMarked;
