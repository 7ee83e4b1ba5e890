package antumbra.model;

import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a problem answer's {@code code} can be. A released code keeps its spelling and its status; more may be added. */
@API(status = API.Status.STABLE)
public enum ProblemCode {
    INVALID(400, "A parameter, header or field of the body is wrong."),
    UNKNOWN_QUERY_OPTION(400, "Nothing understands a `fetch`, `filter` or `sort`."),
    ANSWER_TOO_LARGE(400, "The answer would pass its limit. Expand less, or take fewer items."),
    UNSIGNED_IMAGE_URL(400, "The site resizes only images whose URL is signed."),
    NOT_SIGNED_IN(401, "The request has no valid session or API token."),
    WRONG_PASSWORD(401, "The login or the password is wrong or missing."),
    API_KEY_REQUIRED(401, "The request needs a valid `Api-Key` header."),
    API_SWITCHED_OFF(401, "This part of the Delivery API is switched off."),
    PAGE_PROTECTED(401, "The page is protected."),
    FORBIDDEN(403, "The caller's group or token may not do that."),
    OUTSIDE_BRANCH(403, "The caller is limited to a branch, and this reaches beyond it."),
    NEEDS_EDITOR(403, "A writer may not change what is live or scheduled."),
    CSRF_REQUIRED(403, "A write with a session cookie needs the `Antumbra-Csrf` header."),
    PREVIEW_LINK_INVALID(403, "The preview link is not valid, or has been revoked."),
    PREVIEW_LINK_EXPIRED(403, "The preview link has expired."),
    NOT_FOUND(404, "There is no such item."),
    NO_SUCH_ROUTE(404, "There is no such route."),
    METHOD_NOT_ALLOWED(405, "The route does not take this method."),
    NOT_ACCEPTABLE(406, "The route cannot answer in a type that `Accept` names."),
    CONFLICT(409, "The site's state does not allow this, for a reason that has no code of its own."),
    ALREADY_EXISTS(409, "The id, name or domain is taken."),
    IN_TRASH(409, "The item, or the place that it should go to, is in the trash."),
    NOT_IN_TRASH(409, "The item is not in the trash."),
    PARENT_NOT_PUBLISHED(409, "A page above is not published."),
    IN_USE(409, "Other items depend on it."),
    VETOED(409, "The site's own code stopped the change."),
    CHANGED_MEANWHILE(409, "Another change came between. Nothing was changed; try again."),
    RELEASE_FAILED(409, "Some item of the release cannot go live, so none did."),
    LIMIT_REACHED(409, "There are as many of these as there can be."),
    LAST_ADMINISTRATOR(409, "The site would be left without an administrator."),
    FEED_NOT_SET_UP(409, "The page's settings give no such feed."),
    LENGTH_REQUIRED(411, "The route needs the body's length in `Content-Length`."),
    STALE(412, "The item is no longer at the revision that `If-Match` names."),
    TOO_LARGE(413, "The request, or the content that it would make, is past a limit."),
    UNSUPPORTED_CONTENT_TYPE(415, "The route does not take this `Content-Type`."),
    RANGE_NOT_SATISFIABLE(416, "The range lies past the end of the file."),
    TOO_MANY_ATTEMPTS(429, "Wait as long as `Retry-After` says."),
    INTERNAL_ERROR(500, "The request failed, and the node's log has the cause."),
    UPSTREAM_FAILED(502, "Another service, such as a feed's source or another environment, failed."),
    NOT_READY(503, "The node is starting, or repairing itself."),
    POSITION_NOT_REACHED(503, "The replica did not reach the minimum position in time."),
    BUSY(503, "The node has too much to do. Nothing was changed; try again."),
    DATABASE_UNAVAILABLE(503, "The database did not answer. A change was made whole or not at all."),
    STORE_UNAVAILABLE(503, "A file store did not answer."),
    UPSTREAM_TIMEOUT(504, "The replica behind the balancer did not answer in time.");

    private final int status;
    private final String meaning;

    ProblemCode(int status, String meaning) {
        this.status = status;
        this.meaning = meaning;
    }

    /** The most general code for a status that an extension's route or the HTTP server chose. */
    public static ProblemCode forStatus(int status) {
        return Stream.of(values())
                .filter(code -> code.status == status)
                .findFirst()
                .orElse(status >= 500 ? INTERNAL_ERROR : INVALID);
    }

    public int status() {
        return status;
    }

    public String meaning() {
        return meaning;
    }

    /** As it is written in an answer, such as {@code in-trash}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
