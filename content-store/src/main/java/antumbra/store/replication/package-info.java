/** What replicas read from the database, and the checksum that proves they hold it. */
@NullMarked
package antumbra.store.replication;

import org.jspecify.annotations.NullMarked;
