package antumbra.delivery.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.delivery.site.Reader;
import io.vertx.core.http.HttpServerRequest;
import java.security.MessageDigest;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Who may ask. It is checked before the cache, so a cached answer cannot pass it. */
public final class Access {
    private final Set<Endpoint.Guard> enabled = EnumSet.of(Endpoint.Guard.NONE, Endpoint.Guard.WEBSITE);
    private final Set<Endpoint.Guard> open = EnumSet.of(Endpoint.Guard.NONE, Endpoint.Guard.WEBSITE);
    private final byte[] key;
    private final Predicate<String> serves;

    public Access(DeliverySettings settings) {
        include(enabled, settings.enabled(), settings.mediaEnabled());
        include(open, settings.publicAccess(), settings.mediaPublicAccess());
        key = settings.apiKey().filter(text -> !text.isBlank()).orElse("").getBytes(UTF_8);
        Set<String> allowed = ignoringCase(settings.allowedContentTypes());
        Set<String> disallowed = ignoringCase(settings.disallowedContentTypes());
        serves = alias -> allowed.isEmpty() ? !disallowed.contains(alias) : allowed.contains(alias);
    }

    /** The media switches can only tighten the main ones. */
    private static void include(Set<Endpoint.Guard> guards, boolean content, boolean media) {
        if (content) {
            guards.add(Endpoint.Guard.CONTENT);
        }
        if (content && media) {
            guards.add(Endpoint.Guard.MEDIA);
        }
    }

    private static Set<String> ignoringCase(Optional<List<String>> aliases) {
        Set<String> set = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        aliases.orElse(List.of()).forEach(alias -> set.add(alias.strip()));
        return set;
    }

    /** Why the request gets a 401, or null. */
    public @Nullable String refusal(HttpServerRequest request, Endpoint.Guard guard) {
        if (!enabled.contains(guard)) {
            return "This part of the Delivery API is switched off.";
        }
        if (open.contains(guard) && !SiteRequest.asksForPreview(request, guard)) {
            return null;
        }
        String given = request.getHeader("Api-Key");
        return key.length > 0 && given != null && MessageDigest.isEqual(key, given.getBytes(UTF_8))
                ? null
                : "This request needs a valid Api-Key header.";
    }

    /** Whether pages of the type may be served. */
    public boolean serves(String contentType) {
        return serves.test(contentType);
    }

    Reader reader(SiteRequest siteRequest) {
        return new Reader(siteRequest.preview(), siteRequest.segment(), type -> serves(type.alias()), null);
    }

    /** What keeps a shared cache from giving the answer to someone without the key, if anything must. */
    @Nullable
    String cacheControl(SiteRequest siteRequest, Endpoint.Guard guard) {
        return siteRequest.preview() ? "private, no-store" : open.contains(guard) ? null : "private";
    }
}
