package antumbra.example;

import java.util.Optional;

/** An item that needs nothing injected need not be a bean. */
public final class NoShouting implements StyleRule {
    @Override
    public Optional<String> objection(String text) {
        return text.contains("!!") ? Optional.of("One exclamation mark is enough.") : Optional.empty();
    }
}
