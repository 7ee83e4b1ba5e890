package antumbra.example;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** An item that is a bean gets injection. */
@Singleton
public final class BannedPhrases implements StyleRule {
    private final List<String> phrases;

    BannedPhrases(
            @ConfigProperty(name = "custom-site.banned-phrases", defaultValue = "lorem ipsum") List<String> phrases) {
        this.phrases = phrases;
    }

    @Override
    public Optional<String> objection(String text) {
        return phrases.stream()
                .filter(phrase -> text.toLowerCase(Locale.ROOT).contains(phrase.toLowerCase(Locale.ROOT)))
                .findFirst()
                .map(phrase -> "Take out '" + phrase + "'.");
    }
}
