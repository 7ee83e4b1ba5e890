package antumbra.delivery;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import antumbra.test.TestNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

/** A large branch is answered for from the index. A request for a segment still walks the tree, and must agree. */
class LargeBranchTest {
    private static final String INDEXED = "antumbra_delivery_indexed_queries_total";
    private static final String SECTION = EDITOR.type();
    private static final String EVENT =
            EDITOR.type("seats:Integer", "starts:DateTime", "topics:Tags", "blurb:TextArea");
    private static final TestNode REPLICA = SharedCluster.REPLICAS.get(0);
    private static final List<String> QUERIES = List.of(
            "",
            "skip=250&take=30",
            "take=0",
            "filter=topics:b",
            "filter=topics:!a,c&sort=seats:desc",
            "filter=contentType:" + SECTION,
            "filter=seats%3E3&filter=seats%3C:6&sort=starts:asc&skip=7",
            "filter=starts%3E:2031-05-15&sort=topics:asc&sort=name:desc",
            "filter=name:1&sort=updateDate:desc",
            "filter=blurb%3Ey&sort=blurb:desc",
            "sort=level:desc&sort=sortOrder:asc&take=500",
            "filter=createDate%3Esomeday");

    private final Random random = new Random(1);
    private final UUID root = EDITOR.create(SECTION, null, unique("Large"), "{}");
    private final UUID events = EDITOR.create(SECTION, root, "Events", "{}");
    private final List<UUID> sections = new ArrayList<>();
    private final List<UUID> pages = new ArrayList<>();

    @Test
    void theIndexAndTheWalkAgreeThroughEveryKindOfChange() {
        for (int i = 0; i < 4; i++) {
            sections.add(EDITOR.create(SECTION, i == 0 ? events : sections.get(i / 2), "Section " + i, "{}"));
        }
        for (int i = 0; i < 300; i++) {
            pages.add(
                    EDITOR.create(EVENT, i % 10 == 0 ? sections.get(i / 10 % 4) : events, "Event " + i % 70, values()));
        }
        UUID section = sections.get(1);
        List<LongSupplier> changes = List.of(
                () -> EDITOR.publishBranch(root),
                () -> EDITOR.saveAndPublish(pages.get(1), values()),
                () -> EDITOR.act(pages.get(2), "unpublish", "{}"),
                () -> EDITOR.move(pages.get(3), pages.get(4)),
                () -> EDITOR.act(pages.get(4), "unpublish", "{}"),
                () -> EDITOR.protect(section, true),
                () -> EDITOR.protect(section, false),
                () -> EDITOR.move(section, pages.get(5)),
                () -> EDITOR.api()
                        .post("/api/v1/documents/sort", "{'parentId':'%s','ids':['%s']}", events, pages.get(5))
                        .position(),
                () -> EDITOR.act(section, "trash", "{}"),
                () -> EDITOR.act(section, "restore", "{}"),
                () -> EDITOR.changeType(
                                EVENT,
                                type -> ((ObjectNode) type.at("/properties/0"))
                                        .put("editor", "Umbraco.TextBox")
                                        .remove("dataType"))
                        .position());
        for (LongSupplier change : changes) {
            compareAt(change.getAsLong());
        }
        EDITOR.delete(root);
    }

    private String values() {
        return random.nextInt(8) == 0
                ? "{}"
                : "{'seats':%d,'starts':'2031-05-%d','topics':['%c','%c'],'blurb':'%s'}"
                        .formatted(
                                random.nextInt(12),
                                10 + random.nextInt(10),
                                'a' + random.nextInt(4),
                                'C' + random.nextInt(4),
                                "z".repeat(random.nextInt(3) * 400) + random.nextInt());
    }

    private void compareAt(long position) {
        Http site = REPLICA.at(position).with("Start-Item", root);
        double before = REPLICA.metric(INDEXED);
        await().pollInterval(Duration.ofMillis(1)).until(() -> {
            site.content("?take=0&unseen=" + random.nextLong()).ok();
            return REPLICA.metric(INDEXED) > before;
        });
        for (String branch : List.of("", "fetch=children:events", "fetch=descendants:events")) {
            for (String query : QUERIES) {
                String asked = "?fields=properties%5Bseats%5D&" + branch + "&" + query;
                assertThat(site.content(asked).ok())
                        .as("%s at %d", asked, position)
                        .isEqualTo(site.with("Accept-Segment", "walk")
                                .content(asked)
                                .ok());
            }
        }
        assertThat(REPLICA.metric(INDEXED)).isGreaterThan(before + 2 * QUERIES.size());
    }
}
