package antumbra.backoffice.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import antumbra.cluster.Database;
import antumbra.queue.Sql;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The tokens that open the management API. Only their hashes are stored. */
@Singleton
public final class ApiTokens {
    private static final int MIN_LENGTH = 24;

    private final Database database;
    private final String adminToken;

    ApiTokens(Database database, @ConfigProperty(name = "antumbra.admin-token") String adminToken) {
        if (adminToken.strip().length() < MIN_LENGTH) {
            throw new io.quarkus.runtime.configuration.ConfigurationException(
                    "antumbra.admin-token must be at least " + MIN_LENGTH + " random characters.");
        }
        this.database = database;
        this.adminToken = adminToken.strip();
    }

    /** Makes the configured token the one called "admin", in place of any earlier one, and returns when that was. */
    public Instant storeAdminToken() {
        return database.transaction(connection -> Sql.one(
                connection,
                "insert into api_token (name, hash) values ('admin', ?) on conflict (name) do update set hash = excluded.hash, created_at = now() returning created_at",
                row -> requireNonNull(Sql.instant(row, "created_at")),
                (Object) hash(adminToken)));
    }

    /** The token's name, if it is a valid one. */
    Optional<String> nameOf(String token) {
        return database.transaction(connection -> Sql.list(
                        connection, "select name from api_token where hash = ?", row -> row.getString(1), (Object)
                                hash(token))
                .stream()
                .findFirst());
    }

    private static byte[] hash(String token) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
