package antumbra.example;

import java.util.Optional;

/** One rule of the house style. The composer says which rules apply, and in what order. */
public interface StyleRule {
    /** What is wrong with the text, if anything. */
    Optional<String> objection(String text);
}
