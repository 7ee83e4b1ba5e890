package antumbra.cluster;

import java.util.Locale;
import org.apiguardian.api.API;

/** What a node is doing. */
@API(status = API.Status.INTERNAL)
public enum NodeState {
    /** It holds no complete state yet. */
    STARTING,
    /** A backoffice that takes requests. */
    SERVING,
    /** A replica that keeps up with the queue. */
    FOLLOWING,
    /** A replica that builds a new index while the old one serves. */
    REBUILDING,
    /** A replica that serves what it has, but cannot apply what follows. */
    STALLED,
    STOPPED,
    /** Its heartbeats have ceased. */
    UNREACHABLE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
