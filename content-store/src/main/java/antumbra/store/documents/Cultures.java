package antumbra.store.documents;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Variant;
import antumbra.model.Rejection;
import antumbra.schema.Schema;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Resolves the languages that a request names. */
@API(status = API.Status.INTERNAL)
public final class Cultures {
    private Cultures() {}

    /** The code as the site spells it; the default language for null. */
    public static String resolve(Schema schema, String field, @Nullable String code) {
        String culture = code == null ? schema.defaultCulture() : schema.culture(code);
        if (culture == null) {
            throw Rejection.invalid(field, "the site has no language " + Rejection.quote(String.valueOf(code)) + ".");
        }
        return culture;
    }

    /** The languages named, or if none is, those of the variants. */
    static Set<String> resolve(Schema schema, @Nullable List<String> codes, List<Variant> variants) {
        if (codes != null && codes.isEmpty()) {
            throw Rejection.invalid("cultures", "name at least one language, or leave the list out for all of them.");
        }
        Stream<String> cultures = codes == null
                ? variants.stream().map(variant -> requireNonNullElse(variant.culture(), schema.defaultCulture()))
                : codes.stream().map(code -> resolve(schema, "cultures", code));
        return cultures.collect(Collectors.toCollection(TreeSet::new));
    }
}
