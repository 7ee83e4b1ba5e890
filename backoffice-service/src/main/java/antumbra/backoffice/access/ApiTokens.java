package antumbra.backoffice.access;

import static java.util.Objects.requireNonNull;

import antumbra.cluster.Database;
import antumbra.queue.Sql;
import antumbra.settings.Explained;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The tokens that open the management API. Only their hashes are stored. */
@Singleton
public final class ApiTokens {
    /** The name of the token that {@code antumbra.admin-token} sets. */
    static final String CONFIGURED = "admin";

    private static final int MIN_LENGTH = 24;

    private final Database database;
    private final Secret adminToken;

    ApiTokens(
            Database database,
            @Explained(
                            "An administrator's API token, of at least 24 random characters. Starting with a new one revokes the old.")
                    @ConfigProperty(name = "antumbra.admin-token")
                    String adminToken) {
        if (adminToken.strip().length() < MIN_LENGTH) {
            throw new ConfigurationException(
                    "antumbra.admin-token must be at least " + MIN_LENGTH + " random characters.");
        }
        this.database = database;
        this.adminToken = new Secret(adminToken.strip());
    }

    /** Makes the configured token the one called "admin", in place of any earlier one, and returns when that was. */
    public Instant storeAdminToken() {
        return database.transaction(connection -> Sql.one(
                connection,
                "insert into api_token (name, hash) values (?, ?) on conflict (name) do update set hash = excluded.hash, created_at = now() returning created_at",
                row -> requireNonNull(Sql.instant(row, "created_at")),
                CONFIGURED,
                adminToken.hash()));
    }

    Optional<Identity> identify(Secret secret) {
        return database
                .transaction(connection -> Sql.list(
                        connection,
                        "select * from api_token where hash = ? and (expires_at is null or expires_at > now())",
                        Token::of,
                        (Object) secret.hash()))
                .stream()
                .findFirst()
                // No login has a colon, so an issued token cannot pass for a user in the audit trail.
                .map(token -> new Identity(
                        token.id(),
                        token.name().equals(CONFIGURED) ? CONFIGURED : "token:" + token.name(),
                        token.name(),
                        token.group(),
                        token.branch(),
                        token.readOnly(),
                        null));
    }
}
