package antumbra.editors;

import java.util.UUID;
import java.util.function.Supplier;

/** Hears what a value holds. */
public interface Parts {
    /** Words that search should find. They are worked out only if the listener wants them. */
    void text(Supplier<String> words);

    void link(UUID document);

    void block(Block block);
}
