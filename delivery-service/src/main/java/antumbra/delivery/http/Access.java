package antumbra.delivery.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.delivery.site.Reader;
import antumbra.schema.ContentType;
import io.vertx.core.http.HttpServerRequest;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Who may ask. It is checked before the cache, so a cached answer cannot pass it. */
final class Access {
    private final boolean enabled;
    private final boolean publicAccess;
    private final byte[] key;
    private final Predicate<ContentType> serves;

    Access(DeliverySettings settings) {
        enabled = settings.enabled();
        publicAccess = settings.publicAccess();
        key = settings.apiKey().filter(text -> !text.isBlank()).orElse("").getBytes(UTF_8);
        Set<String> allowed = ignoringCase(settings.allowedContentTypes());
        Set<String> disallowed = ignoringCase(settings.disallowedContentTypes());
        serves = type -> allowed.isEmpty() ? !disallowed.contains(type.alias()) : allowed.contains(type.alias());
    }

    private static Set<String> ignoringCase(Optional<List<String>> aliases) {
        Set<String> set = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        aliases.orElse(List.of()).forEach(alias -> set.add(alias.strip()));
        return set;
    }

    /** Why the request gets a 401, or null. */
    @Nullable
    String refusal(HttpServerRequest request) {
        if (!enabled) {
            return "The Delivery API is switched off.";
        }
        if (publicAccess && !Question.asksForPreview(request)) {
            return null;
        }
        String given = request.getHeader("Api-Key");
        return key.length > 0 && given != null && MessageDigest.isEqual(key, given.getBytes(UTF_8))
                ? null
                : "This request needs a valid Api-Key header.";
    }

    Reader reader(Question question) {
        return new Reader(question.preview(), question.segment(), serves);
    }

    /** What keeps a shared cache from giving the answer to someone without the key, if anything must. */
    @Nullable
    String cacheControl(Question question) {
        return question.preview() ? "private, no-store" : publicAccess ? null : "private";
    }
}
