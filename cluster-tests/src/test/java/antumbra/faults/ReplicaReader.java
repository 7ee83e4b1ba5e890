package antumbra.faults;

import antumbra.harness.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/** Reads one replica at random, by listing, search and id. */
final class ReplicaReader {
    private final Victim replica;
    private final List<SectionWriter> sections;
    private final History history;
    private final Random random;
    private final boolean insists;

    /** @param insists whether it sends the section's last acknowledged position as its minimum */
    ReplicaReader(Victim replica, List<SectionWriter> sections, History history, long seed, boolean insists) {
        this.replica = replica;
        this.sections = sections;
        this.history = history;
        this.insists = insists;
        random = new Random(seed);
    }

    void step() {
        read(
                sections.get(random.nextInt(sections.size())),
                History.Kind.values()[random.nextInt(History.Kind.values().length)]);
    }

    /** Returns whether it was answered. */
    boolean read(SectionWriter section, History.Kind kind) {
        long minimum = insists ? section.acknowledged : -1;
        Http site = insists ? replica.node.at(minimum) : replica.node.http();
        int created = section.everCreated.size();
        String id = created == 1
                ? UUID.randomUUID().toString()
                : section.everCreated
                        .get(Math.max(1, created - 1 - random.nextInt(12)))
                        .toString();
        long calm = replica.calmSince();
        long began = System.nanoTime();
        String cause;
        try {
            Http.Reply reply = switch (kind) {
                case LISTING -> site.content("?take=100&fetch=descendants:" + section.root());
                case SEARCH -> site.search(section.word());
                case ITEM -> site.item(id);
            };
            if (reply.status() == 200 || (reply.status() == 404 && kind == History.Kind.ITEM)) {
                history.reads.add(new History.Read(
                        replica.node.name(),
                        section.section,
                        kind,
                        id,
                        began,
                        System.nanoTime(),
                        minimum,
                        reply.position(),
                        history.shared(pages(reply, kind))));
                return true;
            }
            // A replica that cannot reach a position rightly says so.
            cause = insists && reply.status() == 503 ? null : reply.status() + " " + reply.text();
        } catch (UncheckedIOException noAnswer) {
            cause = noAnswer.toString();
        }
        if (cause != null && calm != Victim.DISTURBED && calm == replica.calmSince()) {
            history.refusals.add(new History.Refusal(replica.node.name(), cause));
        }
        return false;
    }

    private static Map<String, String> pages(Http.Reply reply, History.Kind kind) {
        Map<String, String> pages = new HashMap<>();
        if (reply.status() == 200) {
            for (JsonNode item : kind == History.Kind.ITEM
                    ? List.of(reply.json())
                    : reply.json().get("items")) {
                String title = kind == History.Kind.SEARCH
                        ? item.get("highlight").asText().replaceAll("</?mark>", "")
                        : item.at("/properties/title").asText();
                pages.put(item.get("id").asText(), item.at("/route/path").asText() + " " + title);
            }
        }
        return pages;
    }
}
