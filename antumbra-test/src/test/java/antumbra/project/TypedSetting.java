package antumbra.project;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.settings.Explained;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import io.smallrye.config.WithParentName;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * One setting, as the typed configuration has it.
 *
 * @param javaType with its arguments
 * @param given the default in the code, or null
 */
record TypedSetting(String name, String service, String javaType, String given, Explained about) {
    private static final Map<String, String> TYPES = Map.of(
            "boolean",
            "flag",
            "Boolean",
            "flag",
            "int",
            "count",
            "Duration",
            "duration",
            "List<Duration>",
            "intervals",
            "MemorySize",
            "size",
            "URI",
            "url",
            "ZoneId",
            "zone");

    /** Quarkus's first, since a node names its faults in this order. */
    static List<TypedSetting> all() {
        JavaClasses byName = new ClassFileImporter().importClasses(SettingsReadByName.class.getDeclaredClasses());
        return Stream.concat(Modules.CLASSES.stream(), byName.stream())
                .flatMap(type -> Stream.concat(
                        properties(type),
                        type.tryGetAnnotationOfType(ConfigMapping.class).stream()
                                .flatMap(mapping -> members(type, mapping.prefix()))))
                .sorted(Comparator.comparing(
                                (TypedSetting setting) -> setting.name().startsWith("antumbra."))
                        .thenComparing(TypedSetting::name))
                .toList();
    }

    private static Stream<TypedSetting> members(JavaClass group, String prefix) {
        return group.getMethods().stream()
                .filter(method -> method.getModifiers().contains(JavaModifier.ABSTRACT))
                .flatMap(method -> {
                    String name = method.isAnnotatedWith(WithParentName.class)
                            ? prefix
                            : prefix + "."
                                    + method.tryGetAnnotationOfType(WithName.class)
                                            .map(WithName::value)
                                            .orElse(method.getName()
                                                    .replaceAll("[A-Z]", "-$0")
                                                    .toLowerCase(Locale.ROOT));
                    if (method.getRawReturnType().isEquivalentTo(Map.class)) {
                        return members(
                                ((JavaParameterizedType) method.getReturnType())
                                        .getActualTypeArguments()
                                        .get(1)
                                        .toErasure(),
                                name + ".*");
                    }
                    return Stream.of(of(
                            name,
                            group,
                            method.getReturnType(),
                            method.tryGetAnnotationOfType(WithDefault.class).map(WithDefault::value),
                            method.tryGetAnnotationOfType(Explained.class)));
                });
    }

    private static Stream<TypedSetting> properties(JavaClass type) {
        assertThat(type.getFields())
                .as("settings are parameters, not fields")
                .noneMatch(field -> field.isAnnotatedWith(ConfigProperty.class));
        return type.getCodeUnits().stream()
                .flatMap(unit -> unit.getParameters().stream())
                .flatMap(parameter -> parameter
                        .tryGetAnnotationOfType(ConfigProperty.class)
                        .filter(property -> property.name().startsWith("antumbra."))
                        .map(property -> of(
                                property.name(),
                                type,
                                parameter.getType(),
                                Optional.of(property.defaultValue())
                                        .filter(value -> !value.equals(ConfigProperty.UNCONFIGURED_VALUE)),
                                parameter.tryGetAnnotationOfType(Explained.class)))
                        .stream());
    }

    private static TypedSetting of(
            String name, JavaClass owner, JavaType type, Optional<String> given, Optional<Explained> about) {
        String service = owner.isEquivalentTo(SettingsReadByName.OfTheCommand.class)
                ? "command"
                : Modules.of(owner).endsWith("-service") ? Modules.of(owner).replace("-service", "") : "both";
        return new TypedSetting(
                name,
                service,
                type.getName().replaceAll("(\\w+\\.)+", ""),
                given.orElse(null),
                about.orElseThrow(() -> new AssertionError(name + " in " + owner.getName() + " needs @Explained")));
    }

    String accepts() {
        return about.accepts().isEmpty()
                ? TYPES.getOrDefault(javaType.replaceFirst("^Optional<(.*)>$", "$1"), "text")
                : about.accepts();
    }

    /** Empty for one that has a default. */
    String presence() {
        return javaType.startsWith("Optional")
                ? "optional"
                : given == null && about.otherwise().isEmpty() ? "required" : "";
    }
}
