package antumbra.cluster;

import java.util.List;

/**
 * The cluster at one moment.
 *
 * @param digest what a replica at the head should hold
 */
public record ClusterStatus(long head, String digest, List<NodeStatus> nodes) {}
