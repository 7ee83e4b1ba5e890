package antumbra.election;

import org.apiguardian.api.API;

/** What a node is to the schedules. */
@API(status = API.Status.STABLE)
public enum ServerRole {
    /** It leads, and no other node is alive. */
    SINGLE("Single"),
    /** It leads, among others. */
    SCHEDULING_PUBLISHER("SchedulingPublisher"),
    /** Another node leads, or this one is configured never to. */
    SUBSCRIBER("Subscriber"),
    /** It cannot tell: it has just started, cannot reach the database, or nobody leads. */
    UNKNOWN("Unknown");

    private final String label;

    ServerRole(String label) {
        this.label = label;
    }

    public boolean leads() {
        return this == SINGLE || this == SCHEDULING_PUBLISHER;
    }

    @Override
    public String toString() {
        return label;
    }
}
