package antumbra.backoffice.startup;

import antumbra.backoffice.access.ApiTokens;
import antumbra.backoffice.http.DatabaseState;
import antumbra.backoffice.imports.SchemaFolder;
import antumbra.backoffice.users.FirstAdministrator;
import antumbra.cluster.Database;
import antumbra.cluster.Heartbeat;
import antumbra.cluster.NodeReport;
import antumbra.cluster.NodeState;
import antumbra.queue.Follower;
import antumbra.queue.Sql;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.flywaydb.core.Flyway;
import org.jboss.logging.Logger;

/**
 * Makes the database usable: migrates it, stores the admin token and the first user, and applies the schema folder. It keeps trying while the database is away, and
 * runs again if the database is replaced by an empty or an older one, so neither needs a restart.
 */
@Singleton
final class DatabasePreparation {
    private static final Logger LOG = Logger.getLogger(DatabasePreparation.class);

    private final Flyway flyway;
    private final ApiTokens tokens;
    private final FirstAdministrator firstAdministrator;
    private final Heartbeat heartbeat;
    private final Database database;
    private final SchemaFolder schemaFolder;
    private final Follower attempts =
            new Follower("database-preparation", Duration.ofSeconds(1), Duration.ZERO, this::prepare);
    private Instant preparedAt = Instant.EPOCH;
    private final DatabaseState state;
    private volatile boolean everPrepared;

    DatabasePreparation(
            Flyway flyway,
            ApiTokens tokens,
            FirstAdministrator firstAdministrator,
            Heartbeat heartbeat,
            Database database,
            SchemaFolder schemaFolder,
            DatabaseState state) {
        this.state = state;
        this.schemaFolder = schemaFolder;
        this.flyway = flyway;
        this.tokens = tokens;
        this.firstAdministrator = firstAdministrator;
        this.heartbeat = heartbeat;
        this.database = database;
    }

    void start(@Observes StartupEvent event) {
        attempts.start();
        heartbeat.start(
                () -> new NodeReport(state.isPrepared() ? NodeState.SERVING : NodeState.STARTING, null, 0, null));
    }

    void stop(@Observes ShutdownEvent event) {
        attempts.close();
        heartbeat.stop();
    }

    private void prepare() throws IOException {
        if (state.isPrepared() && database.transaction(this::isAsPrepared)) {
            return;
        }
        state.setPrepared(false);
        int applied = Flyway.configure(Thread.currentThread().getContextClassLoader())
                .configuration(flyway.getConfiguration())
                .dataSource(database.forMigrations())
                .group(true)
                .load()
                .migrate()
                .migrationsExecuted;
        preparedAt = tokens.storeAdminToken();
        firstAdministrator.createIfDue();
        if (!schemaFolder.apply()) {
            Quarkus.asyncExit(1);
            return;
        }
        LOG.infof("The database is ready; %d migrations applied", applied);
        state.setPrepared(true);
        everPrepared = true;
        heartbeat.beatSoon();
    }

    /** A copy from before the last preparation can lack a migration, or hold a token that has been revoked. */
    private boolean isAsPrepared(Connection connection) throws SQLException {
        return Sql.one(connection, "select to_regclass('api_token') is not null", row -> row.getBoolean(1))
                && !Sql.list(
                                connection,
                                "select from api_token where name = 'admin' and created_at >= ?",
                                row -> true,
                                preparedAt)
                        .isEmpty();
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck ready() {
        return () ->
                HealthCheckResponse.named("backoffice").status(everPrepared).build();
    }
}
