package antumbra.backoffice.users;

import antumbra.backoffice.access.Group;
import antumbra.model.Json;
import antumbra.queue.Instruction;
import antumbra.queue.Sql;
import antumbra.queue.Subject;
import antumbra.store.Edit;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Someone who can sign in. */
public record User(
        UUID id,
        String login,
        String name,
        Group group,
        @Nullable UUID branch,
        boolean disabled,
        @Nullable Instant lastSignIn) {
    public static final String AUDIT_KIND = "user";

    /** ASCII, so that no two logins look alike and no other letter folds into one. */
    private static final Pattern LOGIN = Pattern.compile("[\\w.@+'-]{1,254}");

    /** The login as it is stored, or null if the text cannot be one. */
    static @Nullable String loginOf(String text) {
        return LOGIN.matcher(text.strip()).matches() ? text.strip().toLowerCase(Locale.ROOT) : null;
    }

    boolean administersSite() {
        return group == Group.ADMINISTRATOR && branch == null && !disabled;
    }

    void audit(Edit edit, String event) {
        edit.audit(new Instruction(
                new Subject(AUDIT_KIND, id),
                event,
                Json.write(Json.object()
                        .put("login", login)
                        .put("name", name)
                        .put("group", group.toString())
                        .putPOJO("branch", branch)
                        .put("disabled", disabled))));
    }

    static User of(ResultSet row) throws SQLException {
        return new User(
                row.getObject("id", UUID.class),
                row.getString("login"),
                row.getString("name"),
                Group.of(row.getString("user_group")),
                row.getObject("branch", UUID.class),
                row.getBoolean("disabled"),
                Sql.instant(row, "last_sign_in"));
    }
}
