package antumbra.local.client;

import static java.util.stream.Collectors.joining;

import antumbra.local.system.Failure;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;
import picocli.CommandLine;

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

    /** A line for each item that was created or changed, and beneath it for each of its differences. */
    List<String> changes() {
        return json.path("changes")
                .valueStream()
                .flatMap(change -> Stream.concat(
                        Stream.of(change.path("outcome").asText() + " in "
                                + words(change.path("kind").asText()) + ": "
                                + change.path("name").asText()),
                        change.path("differences").valueStream().map(difference -> "    " + difference.asText())))
                .toList();
    }

    /** Prints all of it, and fails if the import did. */
    void print(CommandLine command, String what, boolean dryRun) {
        PrintWriter out = command.getOut();
        printFindings(command, what);
        if (dryRun) {
            changes().forEach(out::println);
        }
        summary().forEach(out::println);
        out.println(
                dryRun
                        ? "Dry run: nothing was changed."
                        : position().isPresent()
                                ? "Imported at position " + position().getAsLong() + "."
                                : "Imported.");
    }

    void printFindings(CommandLine command, String what) {
        warnings().forEach(warning -> command.getErr().println("warning: " + warning));
        errors().forEach(error -> command.getErr().println("error: " + error));
        if (!succeeded()) {
            throw new Failure("The import of " + what + " failed.");
        }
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
