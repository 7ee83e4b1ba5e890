package antumbra.composition;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** A collection ordered by {@link Weight}, lowest first; equal weights stay in the order of adding. */
@API(status = API.Status.STABLE)
public final class WeightedBuilder<T> extends CollectionBuilder<T, WeightedBuilder<T>> {
    private final Map<Class<?>, Integer> weights = new HashMap<>();

    WeightedBuilder(Class<T> itemType) {
        super(itemType);
    }

    public WeightedBuilder<T> add(Class<? extends T> type) {
        return has(type) ? edit(() -> {}) : addLast(type);
    }

    /** Adds the type if need be, with a weight that overrides its annotation. */
    public WeightedBuilder<T> add(Class<? extends T> type, int weight) {
        return add(type).edit(() -> weights.put(type, weight));
    }

    /** The replacement takes over the weight too. */
    @Override
    public WeightedBuilder<T> replace(Class<? extends T> type, Class<? extends T> replacement) {
        return super.replace(type, replacement).add(replacement, weight(type));
    }

    @Override
    List<Class<? extends T>> types() {
        return super.types().stream()
                .sorted(Comparator.comparingInt(this::weight))
                .toList();
    }

    private int weight(Class<?> type) {
        Weight declared = type.getAnnotation(Weight.class);
        return weights.getOrDefault(type, declared == null ? Weight.DEFAULT : declared.value());
    }
}
