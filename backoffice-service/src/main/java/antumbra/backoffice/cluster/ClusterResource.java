package antumbra.backoffice.cluster;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.cluster.ClusterStatus;
import antumbra.cluster.Database;
import antumbra.cluster.NodeRegistry;
import antumbra.cluster.RebuildRequests;
import antumbra.cluster.SetAside;
import antumbra.model.Rejection;
import antumbra.queue.Daemons;
import antumbra.queue.Failures;
import antumbra.store.Reading;
import antumbra.store.replication.ExpectedDigest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The nodes, and what an admin can ask of them. */
@Path("/api/v1/cluster")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Cluster")
public final class ClusterResource {
    /** Without a node, every replica rebuilds, also one that is down just now. */
    public record RebuildOptions(@Nullable String node) {}

    private static final Logger LOG = Logger.getLogger(ClusterResource.class);

    private final ExecutorService repairs = Daemons.pool("digest-repair", 1, 1);
    private final AtomicBoolean repairWaits = new AtomicBoolean();
    private final CallersStore store;
    private final Database database;

    ClusterResource(CallersStore store, Database database) {
        this.store = store;
        this.database = database;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Show the head, and each node's state, position, lag and digest")
    public ClusterStatus status() {
        return store.read(reading -> {
            ClusterStatus status = reading.sql(NodeRegistry::status);
            return new ClusterStatus(
                    status.head(),
                    status.digest(),
                    status.leader(),
                    status.nodes(),
                    inOwnBranch(status.setAside(), reading));
        });
    }

    /** Someone who is kept to a branch is not told the names of what lies outside it. */
    private SetAside inOwnBranch(SetAside all, Reading reading) {
        if (all.total() == 0) {
            return all;
        }
        Set<UUID> own = store.caller()
                .among(
                        reading,
                        all.items().stream().map(SetAside.SetAsideItem::id).toList());
        return new SetAside(
                all.total(),
                all.items().stream().filter(item -> own.contains(item.id())).toList());
    }

    @POST
    @Path("rebuild")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Have one replica, or all, build a new index beside the live one")
    public Receipt rebuild(@Nullable RebuildOptions request) {
        String node = RequestBodies.orEmpty(request, RebuildOptions.class).node();
        if (node != null
                && status().nodes().stream()
                        .noneMatch(known ->
                                known.name().equals(node) && known.service().equals("delivery"))) {
            throw Rejection.invalid("node", "there is no replica called " + Rejection.quote(node) + ".");
        }
        long position = database.transaction(connection -> RebuildRequests.request(connection, node));
        if (node == null && repairWaits.compareAndSet(false, true)) {
            repairs.execute(this::repairDigest);
        }
        return new Receipt(position);
    }

    /** It reads the whole site, so the request does not wait for it. */
    private void repairDigest() {
        repairWaits.set(false);
        try {
            database.transaction(ExpectedDigest::repair);
        } catch (RuntimeException failure) {
            LOG.warnf("The expected digest is left to the digest-repair job: %s", Failures.describe(failure));
        }
    }
}
