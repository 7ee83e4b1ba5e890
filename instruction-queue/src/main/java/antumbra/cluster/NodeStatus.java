package antumbra.cluster;

import java.time.Instant;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A node as the registry knows it.
 *
 * @param lag how many positions it is behind the head
 * @param digestMatches whether it holds what it should at its position; null if that position has been pruned
 */
@API(status = API.Status.INTERNAL)
public record NodeStatus(
        String name,
        String service,
        String version,
        String role,
        String state,
        @Nullable Long position,
        @Nullable Long lag,
        @Nullable String digest,
        @Nullable Boolean digestMatches,
        @Nullable String problem,
        List<String> warnings,
        Instant lastSeen) {}
