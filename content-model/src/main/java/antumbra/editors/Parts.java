package antumbra.editors;

import java.util.UUID;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Hears what a value holds. */
@API(status = API.Status.STABLE)
public interface Parts {
    /** Words that search should find. They are worked out only if the listener wants them. */
    void text(Supplier<String> words);

    /** A document or a media item that the value refers to. */
    void link(UUID item);

    void block(Block block);
}
