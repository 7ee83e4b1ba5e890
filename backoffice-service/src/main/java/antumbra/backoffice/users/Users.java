package antumbra.backoffice.users;

import antumbra.backoffice.access.Secret;
import antumbra.backoffice.access.Sessions;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.Edit;
import antumbra.store.Reading;
import antumbra.store.documents.DocumentQueries;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table of users, and its rules. */
final class Users {
    private static final int MAX_USERS = 10_000;

    /** @param passwordHash null for a user without a password */
    record Account(User user, @Nullable String passwordHash) {}

    private Users() {}

    static List<User> list(Reading reading) {
        return reading.list("select * from backoffice_user order by login", User::of);
    }

    static User read(Reading reading, UUID id) {
        return reading.list("select * from backoffice_user where id = ?", User::of, id).stream()
                .findFirst()
                .orElseThrow(() -> Rejection.notFound("user", id));
    }

    static Optional<Account> withLogin(Reading reading, @Nullable String login) {
        return reading
                .list(
                        "select * from backoffice_user where login = ?::text",
                        row -> new Account(User.of(row), row.getString("password_hash")),
                        login)
                .stream()
                .findFirst();
    }

    static long count(Reading reading) {
        return reading.list("select count(*) from backoffice_user", row -> row.getLong(1))
                .get(0);
    }

    /** Changes run one at a time, so that two administrators cannot remove each other. */
    static void lock(Edit edit) {
        edit.update("lock table backoffice_user in exclusive mode");
    }

    static User create(Edit edit, User user, @Nullable String passwordHash) {
        lock(edit);
        if (count(edit) >= MAX_USERS) {
            throw new Rejection(
                    ProblemCode.LIMIT_REACHED, null, "There can be at most " + MAX_USERS + " users; delete one first.");
        }
        requireFreeLogin(edit, user);
        new DocumentQueries(edit).requireNamed("branch", user.branch());
        edit.update(
                "insert into backoffice_user (id, login, name, user_group, branch, disabled, password_hash) values (?, ?, ?, ?, ?::uuid, ?, ?::text)",
                user.id(),
                user.login(),
                user.name(),
                user.group().toString(),
                user.branch(),
                user.disabled(),
                passwordHash);
        SignInThrottle.forget(edit, user.login());
        user.audit(edit, "created");
        return user;
    }

    static User replace(Edit edit, User user) {
        lock(edit);
        User old = read(edit, user.id());
        requireFreeLogin(edit, user);
        if (!Objects.equals(old.branch(), user.branch())) {
            new DocumentQueries(edit).requireNamed("branch", user.branch());
        }
        if (!user.administersSite()) {
            requireOtherAdministrator(edit, old);
        }
        User saved = edit.list(
                        "update backoffice_user set login = ?, name = ?, user_group = ?, branch = ?::uuid, disabled = ? where id = ? returning *",
                        User::of,
                        user.login(),
                        user.name(),
                        user.group().toString(),
                        user.branch(),
                        user.disabled(),
                        user.id())
                .get(0);
        if (saved.disabled()) {
            Sessions.endAll(edit, saved.id(), null);
        }
        if (!saved.equals(old)) {
            saved.audit(edit, "saved");
        }
        return saved;
    }

    /** Ends the user's sessions, except the one that is making the change. */
    static void setPassword(Edit edit, User user, String passwordHash, @Nullable Secret current) {
        edit.update("update backoffice_user set password_hash = ? where id = ?", passwordHash, user.id());
        Sessions.endAll(edit, user.id(), current);
        SignInThrottle.forget(edit, user.login());
        user.audit(edit, "password-changed");
    }

    /** Locks the user's row, unless they were disabled or given another password since the account was read. */
    static boolean lockIfUnchanged(Edit edit, Account account) {
        return !edit.list(
                        "select from backoffice_user where id = ? and not disabled and password_hash is not distinct from ?::text for update",
                        row -> true,
                        account.user().id(),
                        account.passwordHash())
                .isEmpty();
    }

    static User delete(Edit edit, UUID id) {
        lock(edit);
        User user = read(edit, id);
        requireOtherAdministrator(edit, user);
        edit.update("delete from backoffice_user where id = ?", id);
        user.audit(edit, "deleted");
        return user;
    }

    private static void requireFreeLogin(Edit edit, User user) {
        if (withLogin(edit, user.login())
                .filter(other -> !other.user().id().equals(user.id()))
                .isPresent()) {
            throw new Rejection(
                    ProblemCode.ALREADY_EXISTS,
                    "login",
                    "another user signs in as " + Rejection.quote(user.login()) + ".");
        }
    }

    private static void requireOtherAdministrator(Edit edit, User leaving) {
        if (leaving.administersSite()
                && list(edit).stream().filter(User::administersSite).count() == 1) {
            throw new Rejection(
                    ProblemCode.LAST_ADMINISTRATOR,
                    null,
                    Rejection.quote(leaving.login())
                            + " is the last administrator of the whole site. Appoint another first.");
        }
    }
}
