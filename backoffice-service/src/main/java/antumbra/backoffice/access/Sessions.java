package antumbra.backoffice.access;

import antumbra.cluster.Database;
import antumbra.queue.Sql;
import antumbra.store.Edit;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who is signed in. They are kept in the database, by its clock, so they hold on any node and across restarts. */
@Singleton
public final class Sessions {
    private static final int MAX_PER_USER = 50;
    private static final String CURRENT =
            "used_at > now() - ? * interval '1 ms' and created_at > now() - ? * interval '1 ms'";

    private final Database database;
    private final long idleMillis;
    private final long lifetimeMillis;

    Sessions(Database database, SignInSettings settings) {
        this.database = database;
        idleMillis = settings.idleTime().toMillis();
        lifetimeMillis = settings.lifetime().toMillis();
    }

    /** The caller holds the user's row. */
    public Secret open(Edit edit, UUID user) {
        edit.update(
                "delete from user_session where user_id = ? and hash not in (select hash from user_session where user_id = ? and "
                        + CURRENT + " order by used_at desc limit ?)",
                user,
                user,
                idleMillis,
                lifetimeMillis,
                MAX_PER_USER - 1);
        Secret secret = Secret.random();
        edit.update("insert into user_session (hash, user_id) values (?, ?)", secret.hash(), user);
        return secret;
    }

    public void end(Secret session) {
        database.transaction(connection ->
                Sql.update(connection, "delete from user_session where hash = ?", (Object) session.hash()));
    }

    public static void endAll(Edit edit, UUID user, @Nullable Secret except) {
        edit.update(
                "delete from user_session where user_id = ? and hash <> ?",
                user,
                except == null ? new byte[0] : except.hash());
    }

    Optional<Identity> identify(Secret session, boolean countsAsUse) {
        return database.transaction(connection -> {
            Optional<Identity> found = Sql.list(
                            connection,
                            "select u.* from user_session join backoffice_user u on u.id = user_id where hash = ? and not disabled and "
                                    + CURRENT,
                            row -> new Identity(
                                    row.getObject("id", UUID.class),
                                    row.getString("login"),
                                    row.getString("name"),
                                    Group.of(row.getString("user_group")),
                                    row.getObject("branch", UUID.class),
                                    false,
                                    session),
                            session.hash(),
                            idleMillis,
                            lifetimeMillis)
                    .stream()
                    .findFirst();
            if (found.isPresent() && countsAsUse) {
                // Only now and then, so that most reads write nothing.
                Sql.update(
                        connection,
                        "update user_session set used_at = now() where hash = ? and used_at < now() - ? * interval '1 ms'",
                        session.hash(),
                        idleMillis / 100);
            }
            return found;
        });
    }
}
