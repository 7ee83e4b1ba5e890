package antumbra.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StructureTest {
    /** Each of these closes a cycle, and stands in the signatures of released types. */
    private static final Map<String, Set<String>> RELEASED_BACK_REFERENCES = Map.of(
            "antumbra.crawlers.CrawlerPolicy", Set.of("antumbra.website.IncomingRequest"),
            "antumbra.transfer.plan.ImportPlan",
                    Set.of("antumbra.transfer.ImportOptions", "antumbra.transfer.Progress"));

    @Test
    void packagesFormNoCycle() {
        SliceRule rule = slices().matching("antumbra.(**)").should().beFreeOfCycles();
        for (Map.Entry<String, Set<String>> known : RELEASED_BACK_REFERENCES.entrySet()) {
            rule = rule.ignoreDependency(among(Set.of(known.getKey())), among(known.getValue()));
        }
        rule.check(Modules.CLASSES);
    }

    @Test
    void theStoreIsGivenItsClock() {
        noClasses()
                .that()
                .resideInAPackage("antumbra.store..")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(Modules.CLASSES);
    }

    @Test
    void theQueueKnowsNothingOfContent() {
        assertThat(usedBy("instruction-queue")).containsOnly("instruction-queue", "composition");
    }

    @Test
    void neitherServiceUsesTheOther() {
        assertThat(usedBy("backoffice-service")).contains("content-store").doesNotContain("delivery-service");
        assertThat(usedBy("delivery-service")).contains("content-json").doesNotContain("backoffice-service");
    }

    private static Stream<String> usedBy(String module) {
        return Modules.CLASSES.stream()
                .filter(type -> Modules.of(type).equals(module))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass().getBaseComponentType())
                .filter(type -> Modules.CLASSES.contain(type.getName()))
                .map(Modules::of)
                .distinct();
    }

    private static DescribedPredicate<JavaClass> among(Set<String> names) {
        return DescribedPredicate.describe(
                names.toString(), type -> names.contains(type.getName().replaceFirst("\\$.*", "")));
    }
}
