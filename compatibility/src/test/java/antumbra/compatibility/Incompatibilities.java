package antumbra.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What japicmp finds that would stop an extension from linking or compiling, one line for each. */
final class Incompatibilities {
    private Incompatibilities() {}

    static List<String> between(Libraries released, Libraries today) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(released.classPath());
        options.setNewClassPath(today.classPath());
        return new JarArchiveComparator(options)
                .compare(archives(released), archives(today)).stream()
                        .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                        .flatMap(Incompatibilities::in)
                        .distinct()
                        .sorted()
                        .toList();
    }

    private static List<JApiCmpArchive> archives(Libraries libraries) {
        return libraries.own().stream()
                .map(jar -> new JApiCmpArchive(jar.toFile(), "n/a"))
                .toList();
    }

    private static Stream<String> in(JApiClass type) {
        String name = type.getFullyQualifiedName();
        if (type.getChangeStatus() == JApiChangeStatus.REMOVED) {
            return of(name, type);
        }
        return Stream.of(
                        of(name, type),
                        of(name, type.getSuperclass()),
                        type.getGenericTemplates().stream().flatMap(template -> of(name, template)),
                        type.getInterfaces().stream().flatMap(implemented -> of(name, implemented)),
                        type.getFields().stream().flatMap(field -> of(name + "." + field.getName(), field)),
                        type.getConstructors().stream().flatMap(constructor -> in(name, constructor)),
                        type.getMethods().stream().flatMap(method -> in(name + "." + method.getName(), method)))
                .flatMap(lines -> lines);
    }

    private static Stream<String> in(String name, JApiBehavior member) {
        String signature = member.getParameters().stream()
                .map(JApiParameter::getType)
                .collect(Collectors.joining(", ", name + "(", ")"));
        List<JApiCompatibility> parts = new ArrayList<>(List.of(member));
        parts.addAll(member.getParameters());
        parts.addAll(member.getGenericTemplates());
        if (member instanceof JApiMethod method) {
            parts.add(method.getReturnType());
        }
        return parts.stream().flatMap(part -> of(signature, part));
    }

    private static Stream<String> of(String name, JApiCompatibility element) {
        return element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> name + ": "
                        + change.getType().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
}
