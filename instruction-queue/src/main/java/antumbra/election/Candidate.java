package antumbra.election;

import org.apiguardian.api.API;

/** This node, as far as the election needs to know it. */
@API(status = API.Status.INTERNAL)
public interface Candidate {
    String name();

    /** Whether it is configured never to lead. */
    boolean isSubscriber();

    /** Whether it has finished starting. */
    boolean isReady();

    void roleChanged();
}
