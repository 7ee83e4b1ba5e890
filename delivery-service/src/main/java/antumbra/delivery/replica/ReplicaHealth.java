package antumbra.delivery.replica;

import antumbra.cluster.NodeReport;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** Readiness says whether to send requests here. Wellness says whether someone should look, and gates nothing. */
@Singleton
final class ReplicaHealth {
    @jakarta.enterprise.inject.Produces
    @Singleton
    @Readiness
    HealthCheck ready(Replica replica) {
        return () ->
                describe("replica", replica.report()).status(replica.isReady()).build();
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    @io.smallrye.health.api.Wellness
    HealthCheck well(Replica replica) {
        return () -> {
            NodeReport report = replica.report();
            return describe("following", report)
                    .status(report.problem() == null)
                    .build();
        };
    }

    private static HealthCheckResponseBuilder describe(String name, NodeReport report) {
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named(name).withData("state", report.state().toString());
        if (report.cursor() != null) {
            response.withData("position", report.cursor().position());
        }
        return report.problem() == null ? response : response.withData("problem", report.problem());
    }
}
