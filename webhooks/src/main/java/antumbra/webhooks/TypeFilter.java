package antumbra.webhooks;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The types that a webhook is limited to; none stands for all. A deleted type stays in it, so that it never widens.
 *
 * @param saved each type's alias when it was chosen
 */
record TypeFilter(Map<UUID, String> saved) {
    static final TypeFilter ALL = new TypeFilter(Map.of());

    /** @param renamed the aliases that types have now */
    List<String> aliases(Map<UUID, String> renamed) {
        return saved.entrySet().stream()
                .map(type -> renamed.getOrDefault(type.getKey(), type.getValue()))
                .toList();
    }

    /** An instruction names a type by the alias that it had then, which can be either. */
    boolean admits(String alias, Map<UUID, String> renamed) {
        return saved.isEmpty() || saved.containsValue(alias) || aliases(renamed).contains(alias);
    }

    /** The filter of just these types. */
    TypeFilter choose(String field, @Nullable List<String> aliases, Function<String, @Nullable ContentType> types) {
        Map<UUID, String> chosen = new LinkedHashMap<>();
        for (String alias : requireNonNullElse(aliases, List.<String>of())) {
            ContentType type = types.apply(alias);
            if (type != null) {
                chosen.put(type.id(), type.alias());
            } else {
                chosen.put(deleted(field, alias), alias);
            }
        }
        return new TypeFilter(chosen);
    }

    private UUID deleted(String field, String alias) {
        return saved.entrySet().stream()
                .filter(type -> type.getValue().equals(alias))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> Rejection.invalid(field, "there is no type " + Rejection.quote(alias) + "."));
    }
}
