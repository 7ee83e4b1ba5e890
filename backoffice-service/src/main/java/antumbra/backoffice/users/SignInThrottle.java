package antumbra.backoffice.users;

import antumbra.backoffice.access.Secret;
import antumbra.backoffice.access.SignInSettings;
import antumbra.backoffice.http.Refusal;
import antumbra.cluster.Database;
import antumbra.queue.Sql;
import antumbra.store.Edit;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/**
 * Limits guesses at passwords. The tight limit is for one login from one address, so that a stranger cannot easily lock
 * someone out. The table stays small: rows come no faster than passwords are hashed, and go after the lockout.
 */
@Singleton
final class SignInThrottle {
    /** One login from anywhere, and one address for any logins, get this many times the attempts. */
    private static final int WIDER = 20;

    private final Database database;
    private final SignInSettings settings;

    SignInThrottle(Database database, SignInSettings settings) {
        this.database = database;
        this.settings = settings;
    }

    /** Counts an attempt as failed before it is checked, so that parallel ones cannot outrun the limit. */
    void begin(String login, String address) {
        byte[] key = key(login);
        long seconds = database.transaction(connection -> {
            Sql.update(connection, "lock table sign_in_attempt in exclusive mode");
            Sql.update(
                    connection,
                    "delete from sign_in_attempt where at <= now() - ? * interval '1 ms'",
                    settings.lockout().toMillis());
            long wait = Math.max(
                    wait(connection, "login_hash = ? and address = ?", settings.attempts(), key, address),
                    Math.max(
                            wait(connection, "login_hash = ?", settings.attempts() * WIDER, (Object) key),
                            wait(connection, "address = ?", settings.attempts() * WIDER, address)));
            if (wait == 0) {
                Sql.update(connection, "insert into sign_in_attempt (login_hash, address) values (?, ?)", key, address);
            }
            return wait;
        });
        if (seconds > 0) {
            throw Refusal.throttled(
                    "Too many failed attempts. Try again in "
                            + (seconds > 60 ? (seconds + 59) / 60 + " minutes." : "a minute."),
                    seconds);
        }
    }

    void succeeded(String login, String address) {
        database.transaction(connection -> Sql.update(
                connection, "delete from sign_in_attempt where login_hash = ? and address = ?", key(login), address));
    }

    /** Guesses at a former password say nothing about the new one. */
    static void forget(Edit edit, String login) {
        edit.update("delete from sign_in_attempt where login_hash = ?", (Object) key(login));
    }

    /** The seconds until fewer than the limit of such attempts count. */
    private long wait(Connection connection, String condition, int limit, Object... parameters) throws SQLException {
        List<Long> ages = Sql.list(
                connection,
                "select floor(extract(epoch from now() - at)) from sign_in_attempt where " + condition
                        + " order by at desc",
                row -> row.getLong(1),
                parameters);
        return ages.size() < limit ? 0 : Math.max(1, settings.lockout().toSeconds() - Math.max(0, ages.get(limit - 1)));
    }

    private static byte[] key(String login) {
        return new Secret(login).hash();
    }
}
