package antumbra.project;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** What a site's own code can build on. */
class BoundaryTest {
    private static final List<JavaClass> OFFERED = Modules.CLASSES.stream()
            .filter(type -> Modules.LIBRARIES.contains(Modules.of(type)))
            .filter(BoundaryTest::isVisible)
            .toList();

    @Test
    void everyPublicTypeOfALibraryIsMarkedSupportedOrInternal() {
        assertThat(OFFERED)
                .filteredOn(JavaClass::isTopLevelClass)
                .hasSizeGreaterThan(300)
                .filteredOn(type -> !type.isAnnotatedWith(API.class))
                .isEmpty();
    }

    @Test
    void supportedTypesLieInTheApisModulesAndShowNoInternalOne() {
        List<JavaClass> supported =
                OFFERED.stream().filter(BoundaryTest::isSupported).toList();

        assertThat(supported.stream().map(Modules::of).filter(module -> !module.equals("antumbra-test")))
                .isNotEmpty()
                .isSubsetOf(Modules.API);
        assertThat(supported.stream()
                        .flatMap(type -> shownBy(type)
                                .filter(BoundaryTest::isInternal)
                                .map(shown -> type.getName() + " shows " + shown.getName())))
                .isEmpty();
    }

    @Test
    void theExampleUsesOnlySupportedTypes() {
        JavaClasses example = new ClassFileImporter()
                .importPath(Machine.REPOSITORY.resolve("examples/custom-site/extension/target/classes"));

        assertThat(example.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(use -> use.getTargetClass().getBaseComponentType().getName())
                        .filter(name -> name.startsWith("antumbra.") && !example.contain(name))
                        .distinct()
                        .map(Modules.CLASSES::get))
                .hasSizeGreaterThan(40)
                .filteredOn(BoundaryTest::isInternal)
                .isEmpty();
    }

    @Test
    void theApiNeedsNoHibernate() {
        assertThat(Modules.CLASSES.stream()
                        .filter(type -> Modules.API.contains(Modules.of(type)))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(use -> use.getTargetClass().getName()))
                .noneMatch(name -> name.matches("(org.hibernate|jakarta.persistence|io.quarkus.hibernate).*"));
    }

    private static Stream<JavaClass> shownBy(JavaClass type) {
        Stream<JavaClass> members = type.getMembers().stream()
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        return Stream.concat(
                members, type.getAllClassesSelfIsAssignableTo().stream().filter(BoundaryTest::isVisible));
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(BoundaryTest::isVisible).orElse(true);
    }

    private static boolean isSupported(JavaClass type) {
        return type.getEnclosingClass()
                .map(BoundaryTest::isSupported)
                .orElseGet(() -> type.tryGetAnnotationOfType(API.class)
                        .filter(mark -> mark.status() == API.Status.STABLE)
                        .isPresent());
    }

    private static boolean isInternal(JavaClass type) {
        return type.getName().startsWith("antumbra.") && !isSupported(type);
    }
}
