package antumbra.local.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The cluster's status as text: a row for each node, then whatever needs attention. */
final class StatusTable {

    private static final List<String> COLUMNS =
            List.of("name", "service", "version", "role", "state", "position", "lag", "digest");
    private static final String ABSENT = "-";

    private StatusTable() {}

    static List<String> lines(JsonNode status) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(COLUMNS.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList());
        List<String> notes = new ArrayList<>();
        for (JsonNode node : status.path("nodes")) {
            rows.add(
                    COLUMNS.stream().map(name -> node.path(name).asText(ABSENT)).toList());
            notes.addAll(notes(node));
        }
        notes.addAll(setAside(status.path("setAside")));
        List<String> lines = new ArrayList<>();
        lines.add("Head %s, digest %s, leader %s"
                .formatted(
                        status.path("head").asText(ABSENT),
                        status.path("digest").asText(ABSENT),
                        status.path("leader").asText("none")));
        lines.add("");
        rows.forEach(row -> lines.add(align(row, rows)));
        if (!notes.isEmpty()) {
            lines.add("");
            lines.addAll(notes);
        }
        return lines;
    }

    private static List<String> notes(JsonNode node) {
        String name = node.path("name").asText(ABSENT);
        List<String> notes = new ArrayList<>();
        if (node.hasNonNull("problem")) {
            notes.add(name + ": problem: " + node.path("problem").asText());
        }
        if (!node.path("digestMatches").asBoolean(true)) {
            notes.add(name + ": problem: its digest is not the expected one");
        }
        if (node.path("state").asText().equals("unreachable") && node.hasNonNull("lastSeen")) {
            notes.add(name + ": last seen " + node.path("lastSeen").asText());
        }
        node.path("warnings").forEach(warning -> notes.add(name + ": warning: " + warning.asText()));
        return notes;
    }

    private static List<String> setAside(JsonNode setAside) {
        List<String> notes = new ArrayList<>();
        for (JsonNode item : setAside.path("items")) {
            notes.add("set aside: the %s \"%s\" (%s) holds %s"
                    .formatted(
                            item.path("kind").asText().replace('-', ' '),
                            item.path("name").asText().replaceAll("\\p{Cc}", " "),
                            item.path("id").asText(),
                            item.path("excess").asText()));
        }
        int more = setAside.path("total").asInt() - notes.size();
        if (more > 0) {
            notes.add("set aside: " + more + " more");
        }
        return notes;
    }

    private static String align(List<String> row, List<List<String>> rows) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            line.append(cell).append(" ".repeat(width(rows, column) - cell.length() + 2));
        }
        return line.toString().stripTrailing();
    }

    private static int width(List<List<String>> rows, int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }
}
