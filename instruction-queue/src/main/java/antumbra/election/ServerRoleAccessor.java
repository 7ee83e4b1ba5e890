package antumbra.election;

/** Inject it to learn this node's role. The answer can be out of date at once: to write as the leader, use a {@link Term}. */
public interface ServerRoleAccessor {
    ServerRole currentRole();
}
