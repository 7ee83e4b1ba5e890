package antumbra.local.client;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** What the backoffice says of an import that has ended. */
public final class ImportReport {

    private final JsonNode json;

    ImportReport(JsonNode json) {
        this.json = json;
    }

    public boolean succeeded() {
        return json.path("state").asText().equals("done");
    }

    /** Absent in a dry run. */
    public OptionalLong position() {
        JsonNode position = json.path("position");
        return position.isIntegralNumber() ? OptionalLong.of(position.asLong()) : OptionalLong.empty();
    }

    public List<String> errors() {
        return json.path("errors").valueStream().map(ImportReport::describe).toList();
    }

    List<String> warnings() {
        return json.path("warnings").valueStream().map(ImportReport::describe).toList();
    }

    /** A line for each kind of item, such as "content types: 2 created, 0 changed". */
    List<String> summary() {
        return json.path("summary")
                .propertyStream()
                .map(kind -> words(kind.getKey()) + ": " + counts(kind.getValue()))
                .toList();
    }

    private static String counts(JsonNode counts) {
        if (!counts.isObject()) {
            return describe(counts);
        }
        return counts.propertyStream()
                .map(count -> describe(count.getValue()) + " " + words(count.getKey()))
                .collect(joining(", "));
    }

    private static String describe(JsonNode value) {
        return value.isValueNode() ? value.asText() : value.toString();
    }

    private static String words(String camelCase) {
        return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}
