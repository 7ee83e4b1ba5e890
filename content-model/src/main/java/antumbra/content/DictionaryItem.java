package antumbra.content;

import antumbra.model.Ids;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a site's own wording, in each language.
 *
 * @param key unique in any letter case
 */
@API(status = API.Status.INTERNAL)
public record DictionaryItem(String key, Map<String, String> translations) {
    public static UUID id(String key) {
        return Ids.derive("dictionary-item", key);
    }

    /** The text in the language, else in those that it falls back to, else null. */
    public @Nullable String text(Schema schema, String culture) {
        Set<String> tried = new HashSet<>();
        for (String next = culture; next != null && tried.add(next); ) {
            if (translations.containsKey(next)) {
                return translations.get(next);
            }
            Language language = schema.language(next);
            next = language == null ? null : language.fallback();
        }
        return null;
    }
}
