package antumbra.operating;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A PromQL expression, read just far enough to say which metrics and labels it relies on.
 *
 * @param template the legend or summary that is filled from its result
 */
record Query(String expression, String template) {
    /** A metric's name, with labels as Prometheus's text format and PromQL both write them. */
    record Series(String name, Map<String, String> labels) {
        static Series of(String text) {
            Map<String, String> labels = new HashMap<>();
            all("(\\w+)(=|=~|!=|!~)\"([^\"]*)\"", text)
                    .forEach(label -> labels.put(label.group(1), label.group(2).equals("=") ? label.group(3) : ANY));
            return new Series(text.replaceFirst("[{ ].*", ""), labels);
        }

        boolean selects(Series exposed) {
            return name.equals(exposed.name)
                    && labels.entrySet().stream()
                            .filter(label -> !TARGET_LABELS.contains(label.getKey()))
                            .allMatch(label -> label.getValue().equals(ANY)
                                    ? exposed.labels.containsKey(label.getKey())
                                    : label.getValue().equals(exposed.labels.get(label.getKey())));
        }
    }

    private static final String ANY = "*";
    /** Prometheus adds these to all that it scrapes. */
    private static final Set<String> TARGET_LABELS = Set.of("namespace", "instance", "job");

    private static final String GROUPING = "\\b(?:by|without|on|ignoring) ?\\(([^)]*)\\)";

    /** What it names that no node exposes. */
    List<String> unknownTo(List<Series> exposed) {
        List<String> unknown = new ArrayList<>();
        List<Series> selected = new ArrayList<>();
        for (Series selector : selectors()) {
            if (!selected.addAll(exposed.stream().filter(selector::selects).toList())) {
                unknown.add(selector.toString());
            }
        }
        Stream.concat(
                        all(GROUPING, expression)
                                .flatMap(labels -> Stream.of(labels.group(1).split(", *"))),
                        all("\\{\\{ ?(?:\\$labels\\.)?(\\w+) ?}}", template).map(label -> label.group(1)))
                .filter(label -> !TARGET_LABELS.contains(label))
                .filter(label ->
                        selected.stream().noneMatch(series -> series.labels().containsKey(label)))
                .forEach(label -> unknown.add("the label " + label));
        return unknown;
    }

    /** Every word that is not a function, an operator, a label or Prometheus's own {@code up} is a metric. */
    private List<Series> selectors() {
        String bare = expression.replaceAll(GROUPING + "|\\[[^]]*]", "");
        return all("\\b([a-z]\\w*+)(\\{[^}]*})?+(?! *\\()", bare)
                .filter(word -> !Set.of("and", "or", "unless", "up").contains(word.group(1)))
                .map(word -> Series.of(word.group()))
                .toList();
    }

    private static Stream<MatchResult> all(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results();
    }
}
