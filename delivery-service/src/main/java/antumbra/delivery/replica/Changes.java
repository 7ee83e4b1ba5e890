package antumbra.delivery.replica;

import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The documents in which one view differs from the one before. Past a bound, it only says that anything may. */
public record Changes(Set<UUID> documents, boolean everything) {
    static final Changes NONE = new Changes(Set.of(), false);
    static final Changes EVERYTHING = new Changes(Set.of(), true);
    static final int MAX_DOCUMENTS = 1000;

    static Changes of(Set<UUID> documents) {
        return documents.size() > MAX_DOCUMENTS ? EVERYTHING : new Changes(Set.copyOf(documents), false);
    }

    Changes and(Changes more) {
        return everything || more.everything
                ? EVERYTHING
                : of(Stream.concat(documents.stream(), more.documents.stream()).collect(Collectors.toSet()));
    }
}
