package antumbra.election;

import org.apiguardian.api.API;

/** Inject it to learn this node's role. The answer can be out of date at once: to write as the leader, use a {@link Term}. */
@API(status = API.Status.STABLE)
public interface ServerRoleAccessor {
    ServerRole currentRole();
}
