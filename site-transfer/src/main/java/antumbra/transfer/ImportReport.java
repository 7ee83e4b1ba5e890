package antumbra.transfer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The outcome of an import that succeeded.
 *
 * @param summary by {@code languages}, {@code dataTypes}, {@code contentTypes}, {@code domains} and {@code documents}
 */
public record ImportReport(List<String> warnings, Map<String, Tally> summary) {
    public ImportReport {
        warnings = List.copyOf(warnings);
        summary = Collections.unmodifiableMap(new LinkedHashMap<>(summary));
    }
}
