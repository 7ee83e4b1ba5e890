package antumbra.faults;

import antumbra.harness.Listener;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Holds the change stream to its promises: every public change once, in order, and nothing that is not public. */
final class StreamChecker {
    private final History history;

    StreamChecker(History history) {
        this.history = history;
    }

    void check(History.Told told) {
        Listener.Event event = told.event();
        if (event != null) {
            history.totals.count(Totals.Of.EVENTS, event.what());
        }
        if (told.position() <= told.from()) {
            fail(told, "went back or repeated itself");
        } else if (event == null || event.name().equals("change")) {
            List<JsonNode> named = event == null
                    ? List.of()
                    : event.data().get("changes").valueStream().toList();
            named.forEach(change -> checkTrue(told, change));
            history.sections.forEach(section -> section.writes(told.from(), told.position())
                    .forEach(write ->
                            checkNamed(told, section, write, write.position() == told.position() ? named : List.of())));
        } else if (!event.what().equals("too-old") || told.from() >= history.pruned) {
            fail(told, "was reset without cause");
        }
    }

    private void checkTrue(History.Told told, JsonNode change) {
        UUID id = id(change);
        for (JsonNode address : change.get("cultures")) {
            String culture = address.get("culture").asText();
            List<String> right =
                    Arrays.asList(path(id, culture, told.position() - 1), path(id, culture, told.position()));
            List<String> given = Arrays.asList(
                    address.get("oldPath").textValue(), address.get("newPath").textValue());
            if (!given.equals(right)) {
                fail(
                        told,
                        "gave the paths " + given + " for " + id + " in " + culture + ", but the public ones are "
                                + right);
            }
        }
    }

    /** A change to a branch names only its top. */
    private void checkNamed(History.Told told, Section section, Section.Write write, List<JsonNode> named) {
        Pages before = section.at(write.position() - 1);
        Pages after = section.at(write.position());
        UUID top = write.change().page();
        for (UUID id : (after.ids().contains(top) ? after : before).branch(top)) {
            List<UUID> lineage = (after.ids().contains(id) ? after : before).lineage(id);
            for (String culture : Pages.CULTURES) {
                if (!Objects.equals(before.shown(id, culture), after.shown(id, culture))
                        && named.stream().noneMatch(change -> lineage.contains(id(change)) && names(change, culture))) {
                    fail(told, "left out what became of " + id + " in " + culture + " by " + write);
                    return;
                }
            }
        }
    }

    private String path(UUID id, String culture, long position) {
        return history.sections.stream()
                .map(section -> section.at(position).publicPath(id, culture))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static boolean names(JsonNode change, String culture) {
        return change.get("cultures").findValuesAsText("culture").contains(culture);
    }

    private static UUID id(JsonNode change) {
        return UUID.fromString(change.get("id").asText());
    }

    private void fail(History.Told told, String how) {
        List<Section.Write> recent = history.sections.stream()
                .flatMap(section -> section.writes(told.position() - 3, told.position()).stream())
                .toList();
        history.violations.add("the change stream " + how + ": " + told.replica() + ", from position " + told.from()
                + " to " + told.position() + ", after " + recent);
    }
}
