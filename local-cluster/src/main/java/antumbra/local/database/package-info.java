/** A real, durable PostgreSQL server run as a child process. */
@NullMarked
package antumbra.local.database;

import org.jspecify.annotations.NullMarked;
