package antumbra.composition;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Decides which composers run, and in what order. The order never depends on the class path. */
final class ComposerOrder {
    private static final Comparator<Class<?>> BY_DEFAULT = Comparator.<Class<?>, Boolean>comparing(
                    type -> !type.isAnnotationPresent(BuiltIn.class))
            .thenComparing(Class::getName);

    private final Map<Class<?>, Set<Class<?>>> predecessors = new TreeMap<>(BY_DEFAULT);
    private final Set<Class<?>> order = new LinkedHashSet<>();

    private ComposerOrder(Collection<Class<?>> composers) {
        composers.forEach(composer -> predecessors.put(composer, new TreeSet<>(BY_DEFAULT)));
        for (Class<?> composer : composers) {
            named(composer, Disable.class, Disable::value).forEach(predecessors::remove);
        }
        for (Class<?> composer : predecessors.keySet()) {
            named(composer, ComposeAfter.class, ComposeAfter::value).forEach(other -> link(other, composer));
            named(composer, ComposeBefore.class, ComposeBefore::value).forEach(other -> link(composer, other));
        }
    }

    static List<Class<?>> of(Collection<Class<?>> composers) {
        ComposerOrder graph = new ComposerOrder(composers);
        graph.predecessors.keySet().forEach(composer -> graph.place(composer, new ArrayList<>()));
        return List.copyOf(graph.order);
    }

    private void link(Class<?> first, Class<?> second) {
        Set<Class<?>> before = predecessors.get(second);
        if (before != null && predecessors.containsKey(first)) {
            before.add(first);
        }
    }

    private void place(Class<?> composer, List<Class<?>> waiting) {
        boolean cycle = waiting.contains(composer);
        waiting.add(composer);
        if (cycle) {
            String members = waiting.subList(waiting.indexOf(composer), waiting.size()).stream()
                    .map(Class::getName)
                    .collect(Collectors.joining(" runs after "));
            throw new CompositionException("The composers form a cycle: " + members + ".");
        }
        if (!order.contains(composer)) {
            requireNonNull(predecessors.get(composer)).forEach(predecessor -> place(predecessor, waiting));
            order.add(composer);
        }
        waiting.remove(waiting.size() - 1);
    }

    private static <A extends Annotation> List<Class<?>> named(
            Class<?> composer, Class<A> kind, Function<A, Class<?>[]> value) {
        A annotation = composer.getAnnotation(kind);
        return annotation == null ? List.of() : List.of(value.apply(annotation));
    }
}
