package antumbra.backoffice.access;

import static java.util.Objects.requireNonNull;

import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.queue.Instruction;
import antumbra.queue.Sql;
import antumbra.queue.Subject;
import antumbra.store.Edit;
import antumbra.store.Reading;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An API token that an administrator has issued, without its secret. */
public record Token(
        UUID id,
        String name,
        Group group,
        @Nullable UUID branch,
        boolean readOnly,
        @Nullable Instant expiresAt,
        Instant createdAt) {
    public static final String AUDIT_KIND = "token";

    private static final int MAX_TOKENS = 1000;

    static List<Token> list(Reading reading) {
        return reading.list(
                "select * from api_token where name <> ? order by lower(name), id", Token::of, ApiTokens.CONFIGURED);
    }

    Token issue(Edit edit, Secret secret) {
        if (list(edit).size() >= MAX_TOKENS) {
            throw new Rejection(
                    ProblemCode.LIMIT_REACHED,
                    null,
                    "There can be at most " + MAX_TOKENS + " tokens; revoke one first.");
        }
        return edit
                .list("""
        insert into api_token (id, name, hash, user_group, branch, read_only, expires_at)
        values (?, ?, ?, ?, ?::uuid, ?, ?::timestamptz) on conflict (name) do nothing returning *
        """, Token::of, id, name, secret.hash(), group.toString(), branch, readOnly, expiresAt)
                .stream()
                .findFirst()
                .orElseThrow(() -> new Rejection(
                        ProblemCode.ALREADY_EXISTS, "name", "another token is called " + Rejection.quote(name) + "."))
                .audit(edit, "created");
    }

    static Token revoke(Edit edit, UUID id) {
        return edit
                .list(
                        "delete from api_token where id = ? and name <> ? returning *",
                        Token::of,
                        id,
                        ApiTokens.CONFIGURED)
                .stream()
                .findFirst()
                .orElseThrow(() -> Rejection.notFound("token", id))
                .audit(edit, "revoked");
    }

    private Token audit(Edit edit, String event) {
        edit.audit(new Instruction(new Subject(AUDIT_KIND, id), event, Json.write(this)));
        return this;
    }

    static Token of(ResultSet row) throws SQLException {
        return new Token(
                row.getObject("id", UUID.class),
                row.getString("name"),
                Group.of(row.getString("user_group")),
                row.getObject("branch", UUID.class),
                row.getBoolean("read_only"),
                Sql.instant(row, "expires_at"),
                requireNonNull(Sql.instant(row, "created_at")));
    }
}
