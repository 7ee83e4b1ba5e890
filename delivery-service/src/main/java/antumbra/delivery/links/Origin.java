package antumbra.delivery.links;

import antumbra.delivery.http.SiteRequest;
import java.net.URI;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a request was sent, as far as that can be believed. */
final class Origin {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?:(?:[^:]*\\.)?localhost|127\\.0\\.0\\.1|\\[::1])(?::\\d+)?");

    final String host;
    final String scheme;
    private final @Nullable URI base;
    private boolean echoed;

    Origin(SiteRequest request, @Nullable URI base) {
        this.base = base;
        host = request.host();
        scheme = base != null ? base.getScheme() : request.https() ? "https" : "http";
    }

    /** The scheme and host of a domain. */
    String of(String domainHost) {
        // On a developer's machine, the port is part of the address even where the domain leaves it out.
        return scheme + "://"
                + (LOOPBACK.matcher(host).matches() && host.startsWith(domainHost + ":") ? host : domainHost);
    }

    /** The scheme and host where no domain gives any. */
    String fallback() {
        if (base != null) {
            return scheme + "://" + base.getRawAuthority();
        }
        echoed |= !LOOPBACK.matcher(host).matches();
        return scheme + "://" + (host.isEmpty() ? "localhost" : host);
    }

    /** Whether a link holds a host that only the request vouches for. */
    boolean isEchoed() {
        return echoed;
    }
}
