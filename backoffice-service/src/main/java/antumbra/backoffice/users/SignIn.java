package antumbra.backoffice.users;

import antumbra.backoffice.access.Identity;
import antumbra.backoffice.access.Sessions;
import antumbra.backoffice.http.DatabaseState;
import antumbra.model.Rejection;
import antumbra.store.Editorial;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;

/** Checks who someone is, and opens their session. */
@Singleton
final class SignIn {
    private final Editorial editorial;
    private final Sessions sessions;
    private final Passwords passwords;
    private final SignInThrottle throttle;
    private final DatabaseState database;

    SignIn(
            Editorial editorial,
            Sessions sessions,
            Passwords passwords,
            SignInThrottle throttle,
            DatabaseState database) {
        this.editorial = editorial;
        this.sessions = sessions;
        this.passwords = passwords;
        this.throttle = throttle;
        this.database = database;
    }

    Optional<Identity> withPassword(String login, String password, String address) {
        database.requirePrepared();
        return verify(login, password, address).flatMap(this::open);
    }

    /** For a login that the single sign-on provider vouches for. */
    Optional<Identity> vouchedFor(String login) {
        database.requirePrepared();
        return enabled(login).flatMap(this::open);
    }

    /** The check of the current password is throttled too, or an unattended browser would allow any number of guesses. */
    void changePassword(Identity identity, String current, String password, String address) {
        String hash = passwords.hash(password);
        Supplier<Rejection> wrong = () -> Rejection.invalid("current", "that is not your password.");
        Users.Account account = verify(identity.login(), current, address).orElseThrow(wrong);
        editorial.perform(identity.login(), edit -> {
            if (!Users.lockIfUnchanged(edit, account)) {
                throw wrong.get();
            }
            Users.setPassword(edit, account.user(), hash, identity.session());
            return true;
        });
    }

    private Optional<Users.Account> verify(String typed, String password, String address) {
        String login = User.loginOf(typed);
        if (login == null || password.length() > Passwords.MAX_LENGTH) {
            return Optional.empty();
        }
        return passwords.inTurn(() -> {
            throttle.begin(login, address);
            Optional<Users.Account> account = enabled(login);
            if (!PasswordHash.matches(
                    password, account.map(Users.Account::passwordHash).orElse(null))) {
                return Optional.empty();
            }
            throttle.succeeded(login, address);
            return account;
        });
    }

    private Optional<Users.Account> enabled(String login) {
        return editorial
                .read(reading -> Users.withLogin(reading, User.loginOf(login)))
                .filter(account -> !account.user().disabled());
    }

    private Optional<Identity> open(Users.Account account) {
        User user = account.user();
        return editorial
                .<Optional<Identity>>perform(user.login(), edit -> {
                    if (!Users.lockIfUnchanged(edit, account)) {
                        return Optional.empty();
                    }
                    edit.update("update backoffice_user set last_sign_in = now() where id = ?", user.id());
                    user.audit(edit, "signed-in");
                    return Optional.of(new Identity(
                            user.id(),
                            user.login(),
                            user.name(),
                            user.group(),
                            user.branch(),
                            false,
                            sessions.open(edit, user.id())));
                })
                .result();
    }
}
