package antumbra.store.settings;

import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What the node was given, from every source. Defaults that the code declares do not count. */
final class Given {
    private final ConfigSourceInterceptorContext config;
    private final Set<String> names = new TreeSet<>();

    Given(ConfigSourceInterceptorContext config) {
        this.config = config;
        config.iterateNames().forEachRemaining(name -> {
            if (name.startsWith("antumbra.")
                    && !name.contains("*")
                    && find(name).isPresent()) {
                names.add(name);
            }
        });
        List.copyOf(names).forEach(this::leaveToItsProvider);
    }

    /** Only the extension that provides a type of store knows which settings that takes. */
    private void leaveToItsProvider(String type) {
        if (has(type) && !StoreTypes.isBuiltIn(value(type).orElseThrow())) {
            Names.fit("antumbra.files.*.type", type, isVariable(type))
                    .map(store -> Names.variable("antumbra.files." + store + "."))
                    .ifPresent(
                            store -> names.removeIf(name -> Names.variable(name).startsWith(store)));
        }
    }

    /** Those beneath {@code antumbra}. A variable is among them in lower case, with dots. */
    Collection<String> names() {
        return names;
    }

    /** An empty value is present here. One that refers to something undefined is not. */
    Optional<String> value(String name) {
        return find(name).map(ConfigValue::getValue);
    }

    boolean has(String name) {
        return value(name).filter(value -> !value.isBlank()).isPresent();
    }

    boolean isTrue(String name) {
        return value(name)
                .filter(value -> value.strip().matches(ValueType.TRUE))
                .isPresent();
    }

    boolean isVariable(String name) {
        return find(name)
                .map(ConfigValue::getSourceName)
                .filter(source -> source.contains("EnvConfigSource"))
                .isPresent();
    }

    /** Whether it holds a {@code ${…}} that nothing defines. */
    boolean isUnresolved(String name) {
        return find(name).filter(ConfigValue::hasProblems).isPresent();
    }

    private Optional<ConfigValue> find(String name) {
        return Optional.ofNullable(config.proceed(name)).filter(found -> found.getSourceOrdinal() != Integer.MIN_VALUE);
    }
}
