package antumbra.backoffice.users;

import antumbra.backoffice.access.Group;
import antumbra.settings.Explained;
import antumbra.store.Editorial;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Creates the user "admin" with the configured password, while there is no user at all. */
@Singleton
public final class FirstAdministrator {
    private final Editorial editorial;
    private final @Nullable String password;

    FirstAdministrator(
            Editorial editorial,
            @Explained("The password of the first administrator. It is used only while there is no user.")
                    @ConfigProperty(name = "antumbra.admin-password")
                    Optional<String> password) {
        this.editorial = editorial;
        // A secret that was made from a file often ends in a line break.
        this.password = password.map(String::strip).orElse(null);
        if (this.password != null && !Passwords.isAcceptable(this.password)) {
            throw new ConfigurationException("antumbra.admin-password must have " + Passwords.MIN_LENGTH + " to "
                    + Passwords.MAX_LENGTH + " characters.");
        }
    }

    public void createIfDue() {
        if (password == null || editorial.read(Users::count) > 0) {
            return;
        }
        String hash = PasswordHash.of(password);
        editorial.perform("configuration", edit -> {
            Users.lock(edit);
            if (Users.count(edit) == 0) {
                Users.create(
                        edit,
                        new User(UUID.randomUUID(), "admin", "Administrator", Group.ADMINISTRATOR, null, false, null),
                        hash);
            }
            return true;
        });
    }
}
