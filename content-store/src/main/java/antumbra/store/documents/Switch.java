package antumbra.store.documents;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One document going live or coming down, as part of a release or on schedule.
 *
 * @param cultures null for all
 */
@API(status = API.Status.INTERNAL)
public record Switch(
        UUID documentId, Direction action, @Nullable List<String> cultures) {
    /** Which way. Withdrawals are made first. */
    public enum Direction {
        @JsonProperty("unpublish")
        UNPUBLISH,
        @JsonProperty("publish")
        PUBLISH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Direction of(String name) {
            return valueOf(name.toUpperCase(Locale.ROOT));
        }
    }
}
