package antumbra.example;

import antumbra.composition.Composed;
import antumbra.content.Variant;
import antumbra.store.events.ContentPublishing;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Vetoes a publish that breaks the house style, also when a replica makes it on schedule. */
@Singleton
final class HouseStyle {
    private final Composed<StyleRule> rules;

    HouseStyle(Composed<StyleRule> rules) {
        this.rules = rules;
    }

    void check(@Observes ContentPublishing publishing) {
        String text = Stream.concat(
                        publishing.content().variants().stream().map(Variant::name),
                        publishing.content().values().stream()
                                .map(value -> value.value().toString()))
                .collect(Collectors.joining("\n"));
        rules.forEach(rule -> rule.objection(text).ifPresent(publishing::veto));
    }
}
