package antumbra.delivery.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.delivery.site.Reader;
import antumbra.json.DeliveryFormat;
import antumbra.model.ProblemCode;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who may ask. It is checked before the cache, so a cached answer cannot pass it. */
@Singleton
public final class Access {
    private final Set<Endpoint.Guard> enabled = EnumSet.of(Endpoint.Guard.NONE, Endpoint.Guard.WEBSITE);
    private final Set<Endpoint.Guard> open = EnumSet.of(Endpoint.Guard.NONE, Endpoint.Guard.WEBSITE);
    private final byte[] key;
    private final DeliveryFormat format;

    Access(DeliverySettings settings, DeliveryFormat format) {
        this.format = format;
        include(enabled, settings.enabled(), settings.mediaEnabled());
        include(open, settings.publicAccess(), settings.mediaPublicAccess());
        key = settings.apiKey().filter(text -> !text.isBlank()).orElse("").getBytes(UTF_8);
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

    /** The 401 for a request that may not ask, or null. */
    public @Nullable Answer refusal(HttpServerRequest request, Endpoint.Guard guard) {
        if (!enabled.contains(guard)) {
            return unauthorized(ProblemCode.API_SWITCHED_OFF, "This part of the Delivery API is switched off.");
        }
        if (open.contains(guard) && !SiteRequest.asksForPreview(request, guard)) {
            return null;
        }
        String given = request.getHeader("Api-Key");
        return key.length > 0 && given != null && MessageDigest.isEqual(key, given.getBytes(UTF_8))
                ? null
                : unauthorized(ProblemCode.API_KEY_REQUIRED, "This request needs a valid Api-Key header.");
    }

    private static Answer unauthorized(ProblemCode code, String detail) {
        return Answer.problem(code, detail).with("Cache-Control", "no-store");
    }

    Reader reader(SiteRequest siteRequest) {
        return new Reader(siteRequest.preview(), siteRequest.segment(), type -> format.serves(type.alias()), null);
    }

    /** What keeps a shared cache from giving the answer to someone without the key, if anything must. */
    @Nullable
    String cacheControl(SiteRequest siteRequest, Endpoint.Guard guard) {
        return siteRequest.preview() ? "private, no-store" : open.contains(guard) ? null : "private";
    }
}
