package antumbra.backoffice.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.time.Duration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cookie that carries a session, in the form that suits the address a request came to. */
public record SessionCookie(HttpServerRequest request) {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[::1]");

    @Nullable
    Secret read() {
        Cookie cookie = request.getCookie(name());
        return cookie == null ? null : new Secret(cookie.getValue());
    }

    /** The value of a {@code Set-Cookie} header. */
    public String holding(Secret session, Duration lifetime) {
        return name() + "=" + session.text() + "; Max-Age=" + lifetime.toSeconds()
                + "; Path=/; HttpOnly; SameSite=Strict" + (isPlainLoopback() ? "" : "; Secure");
    }

    public String removal() {
        return holding(new Secret(""), Duration.ZERO);
    }

    /** Browsers share cookies between ports, and one machine may run several clusters. */
    private String name() {
        return isPlainLoopback() ? "antumbra-session-" + request.authority().port() : "__Host-antumbra-session";
    }

    private boolean isPlainLoopback() {
        HostAndPort authority = request.authority();
        return authority != null
                && LOOPBACK.matcher(authority.host()).matches()
                && "http".equals(request.scheme())
                && !"https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"));
    }
}
