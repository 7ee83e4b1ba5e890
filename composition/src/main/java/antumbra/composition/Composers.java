package antumbra.composition;

import static java.util.Objects.requireNonNull;

import io.quarkus.arc.InjectableBean;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.reflect.ParameterizedType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the composers, and has CDI make the collections' items. */
@Singleton
final class Composers {
    private final BeanManager beans;
    private final Instance<Object> sharedItems;
    private final Map<Class<?>, CollectionBuilder<?, ?>> builders;
    private final Map<Class<?>, Composed<?>> singletons = new ConcurrentHashMap<>();

    Composers(BeanManager beans, @Any Instance<Composer> composers, @Any Instance<Object> sharedItems) {
        this.beans = beans;
        this.sharedItems = sharedItems;
        Map<Class<?>, Instance.Handle<Composer>> byClass = new HashMap<>();
        composers.handles().forEach(handle -> byClass.put(implementation(handle.getBean()), handle));
        Composition composition = new Composition();
        for (Class<?> type : ComposerOrder.of(byClass.keySet())) {
            try {
                requireNonNull(byClass.get(type)).get().compose(composition);
            } catch (CompositionException impossible) {
                throw new CompositionException(type.getName() + " cannot compose. " + impossible.getMessage());
            }
        }
        builders = composition.freeze();
    }

    /** A mistake in any collection stops the start, instead of failing whichever request first needs it. */
    void start(@Observes @Priority(1) StartupEvent event) {
        builders.values()
                .forEach(builder -> builder.types().stream()
                        .filter(type -> bean(type) == null)
                        .forEach(Composers::plainConstructor));
    }

    @Produces
    @Dependent
    @SuppressWarnings("unchecked")
    <T> Composed<T> collection(InjectionPoint point, @Any Instance<Object> ownItems) {
        java.lang.reflect.Type argument = ((ParameterizedType) point.getType()).getActualTypeArguments()[0];
        Class<?> itemType =
                (Class<?>) (argument instanceof ParameterizedType generic ? generic.getRawType() : argument);
        CollectionBuilder<?, ?> builder = builders.get(itemType);
        if (builder == null) {
            return Composed.of(List.of());
        }
        if (builder.isPerUse()) {
            return (Composed<T>) build(builder, ownItems);
        }
        // Not computeIfAbsent: an item may itself have a collection injected.
        if (!singletons.containsKey(itemType)) {
            singletons.putIfAbsent(itemType, build(builder, sharedItems));
        }
        return (Composed<T>) requireNonNull(singletons.get(itemType));
    }

    private Composed<?> build(CollectionBuilder<?, ?> builder, Instance<Object> source) {
        return Composed.of(
                builder.types().stream().map(type -> item(type, source)).toList());
    }

    private Object item(Class<?> type, Instance<Object> source) {
        Bean<?> bean = bean(type);
        if (bean != null) {
            return source.select(type)
                    .handlesStream()
                    .filter(handle -> handle.getBean().equals(bean))
                    .findFirst()
                    .orElseThrow()
                    .get();
        }
        try {
            return plainConstructor(type).newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Cannot create " + type.getName(), failure);
        }
    }

    /** The bean of exactly that class: CDI would also offer its subclasses. */
    private @Nullable Bean<?> bean(Class<?> type) {
        return beans.getBeans(type, Any.Literal.INSTANCE).stream()
                .filter(bean -> implementation(bean).equals(type))
                .findFirst()
                .orElse(null);
    }

    private static Class<?> implementation(Bean<?> bean) {
        return ((InjectableBean<?>) bean).getImplementationClass();
    }

    /** A class that needs nothing injected need not be a bean. */
    private static java.lang.reflect.Constructor<?> plainConstructor(Class<?> type) {
        boolean wantsInjection = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(level -> Stream.<java.lang.reflect.AnnotatedElement>concat(
                        Stream.of(level.getDeclaredFields()), Stream.of(level.getDeclaredMethods())))
                .anyMatch(member -> member.isAnnotationPresent(Inject.class));
        return Stream.of(type.getConstructors())
                .filter(constructor -> constructor.getParameterCount() == 0 && !wantsInjection)
                .findFirst()
                .orElseThrow(
                        () -> new CompositionException(
                                type.getName()
                                        + " is in a collection, but is not a CDI bean. Give it a scope such as @Singleton, and its jar a META-INF/beans.xml."));
    }
}
