package antumbra.cluster;

import antumbra.queue.Connections;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import javax.sql.DataSource;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** This node's ways into its database. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class Database implements Connections {
    private final DataSource pool;
    private final String url;
    private final @Nullable String username;
    private final @Nullable String password;

    Database(
            DataSource pool,
            @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
            @ConfigProperty(name = "quarkus.datasource.username") Optional<String> username,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
        this.pool = pool;
        this.url = url;
        this.username = username.orElse(null);
        this.password = password.orElse(null);
    }

    @Override
    public Connection open() throws SQLException {
        return pool.getConnection();
    }

    /** A connection of its own, for holding on to. */
    public Connection openUnpooled() throws SQLException {
        return unpooled(Duration.ofSeconds(4)).getConnection();
    }

    /** Connections that may wait as long as a migration of a large site takes. */
    public DataSource forMigrations() {
        return unpooled(Duration.ofMinutes(15));
    }

    private DataSource unpooled(Duration silence) {
        org.postgresql.ds.PGSimpleDataSource source = new org.postgresql.ds.PGSimpleDataSource();
        source.setUser(username);
        source.setPassword(password);
        source.setUrl(url);
        source.setConnectTimeout(2);
        source.setLoginTimeout(4);
        source.setSocketTimeout((int) silence.toSeconds());
        source.setTcpKeepAlive(true);
        source.setApplicationName("antumbra");
        return source;
    }

    /** Runs a short transaction. A failure is rethrown unchecked, with its cause for {@link Failures} to read. */
    public <T> T transaction(Sql.Work<T> work) {
        try {
            return Sql.transaction(this, TimeLimits.WRITE, work);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }
}
