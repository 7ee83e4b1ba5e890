package antumbra.node;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** The watchdog's verdicts. They need no worker thread, since in a database outage all of those may be taken. */
@Singleton
final class ProgressHealth {
    @Produces
    @Singleton
    @Readiness
    AsyncHealthCheck ready(Watchdog watchdog) {
        return () -> verdict("progress", watchdog.problem());
    }

    @Produces
    @Singleton
    @Liveness
    AsyncHealthCheck live(Watchdog watchdog) {
        return () -> verdict("alive", watchdog.lastingProblem());
    }

    private static Uni<HealthCheckResponse> verdict(String name, @Nullable String problem) {
        HealthCheckResponseBuilder response = HealthCheckResponse.named(name).status(problem == null);
        return Uni.createFrom().item((problem == null ? response : response.withData("problem", problem)).build());
    }
}
