package antumbra.transfer;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.store.Outcome;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what became of each item, within bounds. */
final class Outcomes {
    private static final int MAX_CHANGES = 1000;
    private static final int MAX_DIFFERENCES = 50;

    private final Map<String, Tally> summary = new LinkedHashMap<>();
    private final List<ImportReport.Change> changes = new ArrayList<>();

    Outcomes() {
        Stream.of("languages", "dataTypes", "contentTypes", "domains", "documents")
                .forEach(kind -> summary.put(kind, Tally.NONE));
    }

    void add(String kind, Object id, String name, Outcome outcome) {
        add(kind, id, name, outcome, List.of());
    }

    /** @param old the site's item, if it has one */
    void addSchema(String kind, Object id, String name, Outcome outcome, @Nullable Record old, Record imported) {
        List<String> differences = new ArrayList<>();
        if (old != null && outcome == Outcome.CHANGED) {
            Map<String, String> before = settings(old);
            Map<String, String> after = settings(imported);
            Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .filter(key -> !Objects.equals(before.get(key), after.get(key)))
                    .limit(MAX_DIFFERENCES)
                    .forEach(key -> differences.add(key + ": " + before.getOrDefault(key, "nothing") + " -> "
                            + after.getOrDefault(key, "nothing")));
        }
        add(kind, id, name, outcome, differences);
    }

    ImportReport report(List<String> warnings) {
        return new ImportReport(
                warnings,
                summary,
                changes.stream()
                        .sorted(Comparator.comparing(
                                change -> List.copyOf(summary.keySet()).indexOf(change.kind())))
                        .toList());
    }

    private void add(String kind, Object id, String name, Outcome outcome, List<String> differences) {
        summary.put(kind, summary.getOrDefault(kind, Tally.NONE).plus(List.of(outcome)));
        // Documents are staged first, and must not crowd the schema out of the list.
        if (outcome != Outcome.UNCHANGED
                && changes.size() < (kind.equals("documents") ? MAX_CHANGES / 2 : MAX_CHANGES)) {
            changes.add(new ImportReport.Change(
                    kind, id.toString(), name, outcome.name().toLowerCase(Locale.ROOT), differences));
        }
    }

    private static Map<String, String> settings(Record item) {
        Map<String, String> settings = new LinkedHashMap<>();
        flatten("", Json.MAPPER.valueToTree(item), settings);
        return settings;
    }

    /** Entries of a list are known by their alias where they have one, so that an insertion does not shift the rest. */
    private static void flatten(String path, JsonNode json, Map<String, String> settings) {
        if (json.isArray()) {
            for (int i = 0; i < json.size(); i++) {
                flatten(path + "[" + json.get(i).path("alias").asText(String.valueOf(i)) + "]", json.get(i), settings);
            }
        } else if (json.isObject()) {
            json.properties()
                    .forEach(member ->
                            flatten((path.isEmpty() ? "" : path + ".") + member.getKey(), member.getValue(), settings));
        } else if (!json.isNull()) {
            settings.put(path, json.isTextual() ? Rejection.quote(json) : json.toString());
        }
    }
}
