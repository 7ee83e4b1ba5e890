package antumbra.store.settings;

import io.quarkus.runtime.ExecutionMode;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigMappings.ConfigClass;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SecretKeys;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.config.SmallRyeConfigBuilderCustomizer;
import jakarta.annotation.Priority;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Checks the settings while Quarkus builds its configuration. A startup observer would be too late: by then a wrong
 * value has ended the start with a converter's stack trace.
 */
@API(status = API.Status.INTERNAL)
public final class StartGate implements SmallRyeConfigBuilderCustomizer {
    /** SmallRye Config asks for this just before it reports the faults of its mappings. */
    private static final String VALIDATION = "smallrye.config.mapping.validate-unknown";

    /** It comes from a factory, so once it is seen, so are the values of other factories, such as a secret store's. */
    private static final String COMPLETE = "antumbra-sources-complete";

    @Override
    public void configBuilder(SmallRyeConfigBuilder builder) {
        // The build and static initialisation have configurations too, which are not the operator's.
        if (ExecutionMode.current() == ExecutionMode.RUNTIME_INIT) {
            install(builder, Setting.declared(), Logger.getLogger("antumbra.settings")::warn);
        }
    }

    static void install(SmallRyeConfigBuilder builder, List<Setting> declared, Consumer<String> warnings) {
        // A setting within a group may be read by name instead, as one is that both services need.
        declared.stream()
                .map(Setting::name)
                .filter(name -> name.startsWith("antumbra.") && !name.contains("*"))
                .forEach(builder::withMappingIgnore);
        ConfigSourceFactory marker =
                context -> List.of(new PropertiesConfigSource(Map.of(COMPLETE, "true"), COMPLETE, 0));
        builder.withSources(marker)
                .withInterceptors(new Trigger(config -> check(
                        new Given(config),
                        declared,
                        builder.getMappingsBuilder().getMappings(),
                        warnings)));
    }

    private static void check(
            Given given, List<Setting> declared, Collection<ConfigClass> groups, Consumer<String> warnings) {
        String service = given.value("antumbra.node.service").orElse("");
        List<String> faults = new ArrayList<>(WrongValues.in(given, declared, service));
        faults.addAll(MissingCompanions.in(given, service));
        List<UnknownName> unknown = UnknownName.in(given, declared, groups);
        String policy = given.value("antumbra.unknown-settings").orElse("auto").strip();
        if (faults.isEmpty() && unknown.stream().noneMatch(name -> name.isRefused(policy))) {
            unknown.forEach(name -> warnings.accept(name.message()));
            return;
        }
        // A misspelt name is often why a setting is missing.
        unknown.forEach(name -> faults.add(name.message()));
        throw new ConfigurationException(
                "Antumbra cannot start with these settings:\n  " + String.join("\n  ", faults));
    }

    /** Outermost, so that it sees values with their profiles chosen and their expressions expanded. */
    @Priority(Integer.MAX_VALUE)
    private static final class Trigger implements ConfigSourceInterceptor {
        private static final long serialVersionUID = 1;

        private final transient Consumer<ConfigSourceInterceptorContext> check;
        private final AtomicBoolean fired = new AtomicBoolean();

        Trigger(Consumer<ConfigSourceInterceptorContext> check) {
            this.check = check;
        }

        @Override
        public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
            if (name.equals(VALIDATION) && context.proceed(COMPLETE) != null && !fired.getAndSet(true)) {
                SecretKeys.doUnlocked(() -> check.accept(context));
            }
            return context.proceed(name);
        }
    }
}
