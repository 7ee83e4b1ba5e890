package antumbra.cluster;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The cluster at one moment.
 *
 * @param digest what a replica at the head should hold
 * @param leader null while nobody holds the lease
 */
@API(status = API.Status.INTERNAL)
public record ClusterStatus(
        long head, String digest, @Nullable String leader, List<NodeStatus> nodes, SetAside setAside) {
    public ClusterStatus(long head, String digest, @Nullable String leader, List<NodeStatus> nodes) {
        this(head, digest, leader, nodes, SetAside.NONE);
    }
}
