package antumbra.delivery.index;

import static java.util.Objects.requireNonNull;

import antumbra.editors.PropertyEditors;
import antumbra.model.Json;
import antumbra.queue.Cursor;
import java.util.Map;
import org.apache.lucene.util.Version;

/**
 * What a Lucene commit records about itself, so that content and cursor cannot drift apart.
 *
 * @param builtAt the position of the cold boot that this index grew from
 */
public record Checkpoint(Cursor cursor, long digest, long builtAt) {
    /** Raise it whenever the fields, the analysis, the extracted text or the journal change: replicas then rebuild. */
    private static final String FORMAT = "3";

    /** Replicas that agree in this can open each other's index. */
    public static String format(PropertyEditors editors) {
        return FORMAT + " " + Version.LATEST + " " + editors.signature();
    }

    Map<String, String> toCommitData(PropertyEditors editors) {
        return Map.of("format", FORMAT, "editors", editors.signature(), "checkpoint", Json.write(this));
    }

    static Checkpoint fromCommitData(Map<String, String> data, PropertyEditors editors) {
        if (!FORMAT.equals(data.get("format"))) {
            throw new DamagedIndex(
                    "the index has format " + data.get("format") + ", and this version reads " + FORMAT, null);
        }
        if (!editors.signature().equals(data.get("editors"))) {
            throw new DamagedIndex("the index was built with other property editors", null);
        }
        return Json.read(requireNonNull(data.get("checkpoint")), Checkpoint.class);
    }
}
