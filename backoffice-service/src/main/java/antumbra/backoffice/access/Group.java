package antumbra.backoffice.access;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user or a token may do. Each group may do all that those before it may. */
public enum Group {
    /** Works on drafts, and changes nothing that is live. */
    @JsonProperty("writer")
    WRITER,
    @JsonProperty("editor")
    EDITOR,
    @JsonProperty("administrator")
    ADMINISTRATOR;

    public static Group of(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    public boolean includes(Group other) {
        return compareTo(other) >= 0;
    }

    /** Its own name, and those of the groups that it includes. */
    Set<String> roles() {
        return Stream.of(values()).filter(this::includes).map(Group::toString).collect(Collectors.toSet());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
