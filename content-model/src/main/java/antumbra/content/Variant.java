package antumbra.content;

import java.time.Instant;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A document's name and address in one language.
 *
 * @param culture null where the document does not vary by language
 */
@API(status = API.Status.STABLE)
public record Variant(@Nullable String culture, String name, String urlSegment, Instant updateDate) {
    /**
     * The variant that speaks for a language. A type can start or stop varying without its documents being rewritten:
     * the invariant variant and the default language's then stand in for each other.
     */
    public static @Nullable Variant pick(
            List<Variant> variants, boolean varies, String culture, String defaultCulture) {
        String wanted = varies ? culture : defaultCulture;
        Variant standIn = null;
        for (Variant variant : variants) {
            if (wanted.equals(variant.culture)) {
                return variant;
            }
            if (variant.culture == null && wanted.equals(defaultCulture)) {
                standIn = variant;
            }
        }
        return standIn == null && !varies && !variants.isEmpty() ? variants.get(0) : standIn;
    }

    public Variant at(Instant time) {
        return new Variant(culture, name, urlSegment, time);
    }
}
