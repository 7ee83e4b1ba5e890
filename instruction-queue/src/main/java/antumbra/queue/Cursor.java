package antumbra.queue;

import java.util.UUID;
import org.apiguardian.api.API;

/**
 * A place in one database's history.
 *
 * @param origin tells one queue from another, so a replaced database is noticed
 * @param stamp random for each position, so a restored database that reuses the number is noticed
 */
@API(status = API.Status.INTERNAL)
public record Cursor(UUID origin, long position, UUID stamp) {}
