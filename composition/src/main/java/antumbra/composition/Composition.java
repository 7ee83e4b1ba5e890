package antumbra.composition;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The collection builders, each known by the type of its items. The first composer to ask for one defines it and fixes
 * its kind; so a site defines a collection of its own simply by naming an interface of its own.
 */
@API(status = API.Status.STABLE)
public final class Composition {
    private final Map<Class<?>, CollectionBuilder<?, ?>> builders = new LinkedHashMap<>();
    private boolean frozen;

    Composition() {}

    public <T> OrderedBuilder<T> ordered(Class<T> itemType) {
        return builder(itemType, new OrderedBuilder<>(itemType));
    }

    public <T> WeightedBuilder<T> weighted(Class<T> itemType) {
        return builder(itemType, new WeightedBuilder<>(itemType));
    }

    public <T> UnorderedBuilder<T> unordered(Class<T> itemType) {
        return builder(itemType, new UnorderedBuilder<>(itemType));
    }

    @SuppressWarnings("unchecked")
    private <B extends CollectionBuilder<?, ?>> B builder(Class<?> itemType, B fresh) {
        if (frozen) {
            throw new CompositionException(
                    "The composition is frozen: only a composer can edit it, while it composes.");
        }
        CollectionBuilder<?, ?> builder = builders.computeIfAbsent(itemType, type -> fresh);
        if (!fresh.getClass().isInstance(builder)) {
            throw new CompositionException(
                    "The collection of " + itemType.getName() + " is " + kind(builder) + ", not " + kind(fresh) + ".");
        }
        return (B) builder;
    }

    private static String kind(Object builder) {
        return builder.getClass().getSimpleName().replace("Builder", "").toLowerCase(Locale.ROOT);
    }

    Map<Class<?>, CollectionBuilder<?, ?>> freeze() {
        frozen = true;
        builders.values().forEach(CollectionBuilder::freeze);
        return Map.copyOf(builders);
    }
}
