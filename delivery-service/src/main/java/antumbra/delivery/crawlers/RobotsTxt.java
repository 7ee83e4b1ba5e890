package antumbra.delivery.crawlers;

import static java.util.Objects.requireNonNull;

import antumbra.crawlers.CrawlerPolicy;
import antumbra.delivery.links.Links;
import antumbra.website.IncomingRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Says in RFC 9309's terms what the crawler filter does. The longest matching path decides, and Allow wins a tie.
 *
 * @param policies by the path prefix of their site; the host's own has the empty one
 */
record RobotsTxt(SortedMap<String, CrawlerPolicy> policies, List<String> mediaPaths) {
    String text() {
        Set<String> tokens = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, Set<String>> listed = new HashMap<>();
        policies.forEach((prefix, policy) -> listed.put(prefix, policy.listed()));
        listed.values().forEach(tokens::addAll);
        Map<Set<String>, List<String>> groups = new LinkedHashMap<>();
        for (String token : tokens) {
            Set<String> listing = policies.keySet().stream()
                    .filter(prefix -> requireNonNull(listed.get(prefix)).contains(token))
                    .collect(Collectors.toSet());
            groups.computeIfAbsent(listing, key -> new ArrayList<>()).add(token);
        }
        StringBuilder text = new StringBuilder();
        groups.forEach((listing, agents) -> text.append(group(agents, rules(listing))));
        return text.append(group(List.of("*"), Map.of("/", true))).toString();
    }

    private String group(List<String> agents, Map<String, Boolean> allowed) {
        StringBuilder text = new StringBuilder();
        agents.forEach(agent -> text.append("User-agent: ").append(agent).append('\n'));
        allowed.forEach((path, allow) ->
                text.append(allow ? "Allow: " : "Disallow: ").append(path).append('\n'));
        // After the rules: some parsers take an unknown line for the end of the user agents.
        Map<String, Boolean> signals = new TreeMap<>(own().contentSignals());
        if (!signals.isEmpty()) {
            text.append(signals.entrySet().stream()
                    .map(signal -> signal.getKey() + (signal.getValue() ? "=yes" : "=no"))
                    .collect(Collectors.joining(", ", "Content-Signal: ", "\n")));
        }
        return text.append('\n').toString();
    }

    /** Whether each path is allowed, for a crawler that the sites with these prefixes list. Longest first, for parsers that take the first match. */
    private Map<String, Boolean> rules(Set<String> listing) {
        Map<String, Boolean> allowed = new TreeMap<>(
                Comparator.comparingInt((String path) -> -path.length()).thenComparing(Comparator.naturalOrder()));
        boolean listedHere = listing.contains("");
        boolean open = !listedHere || !own().blockSite();
        allowed.put("/", open);
        policies.forEach((prefix, policy) -> {
            boolean closed = listing.contains(prefix) && policy.closes(IncomingRequest.Area.SITE, prefix + "/");
            if (!prefix.isEmpty()
                    && (closed == open || policies.values().stream().distinct().count() > 1)) {
                branch(prefix).forEach(path -> allowed.put(path, !closed));
            }
        });
        for (String path : List.of("/umbraco/delivery/", "/api/v1/")) {
            allowed.put(path, !listedHere || !own().closes(IncomingRequest.Area.API, path));
        }
        mediaPaths.forEach(path -> allowed.put(path, !listedHere || !own().closes(IncomingRequest.Area.MEDIA, path)));
        policies.forEach((prefix, policy) -> policy.exemptPaths().stream()
                .filter(path -> path.regionMatches(true, 0, prefix + "/", 0, prefix.length() + 1))
                .flatMap(path -> branch(path.replaceFirst("/$", "")).stream())
                .forEach(path -> allowed.put(path, true)));
        own().openFiles().forEach(path -> allowed.put(path, true));
        return allowed;
    }

    /** A path and what lies beneath it, in whole segments. */
    private static List<String> branch(String path) {
        String escaped = Links.escaped(path);
        return List.of(escaped + "$", escaped + "?", escaped + "/");
    }

    private CrawlerPolicy own() {
        return requireNonNull(policies.get(""));
    }
}
