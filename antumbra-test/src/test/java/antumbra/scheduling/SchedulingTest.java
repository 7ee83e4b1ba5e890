package antumbra.scheduling;

import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Schedules;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulingTest {
    private final String type = unique("story");
    private final UUID root;

    SchedulingTest() {
        EDITOR.api()
                .post(
                        "/api/v1/document-types",
                        "{'alias':'%s','properties':[{'alias':'title','editor':'Umbraco.TextBox','mandatory':true}]}",
                        type)
                .ok();
        root = EDITOR.page(type, null, unique("Site"), "{'title':'Front'}");
    }

    @Test
    void publishesAndUnpublishesWithinASecondOfTheInstantWhateverTheOffset() {
        UUID page = story(root, "Embargoed");
        Instant up = Schedules.in(1500);
        Instant down = up.plusSeconds(2);
        EDITOR.api()
                .put(
                        Editor.DOCUMENTS + page + "/schedule",
                        "{'publishAt':'%s','unpublishAt':'%s'}",
                        up.atOffset(ZoneOffset.of("+05:45")),
                        down)
                .ok();

        await().until(() -> REPLICAS.get(0).http().item(page).status() == 200);
        await().until(() -> REPLICAS.get(0).http().item(page).status() == 404);

        assertThat(Schedules.events(CLUSTER, page, "published"))
                .singleElement()
                .satisfies(at -> assertThat(at).isBetween(up, up.plusSeconds(1)));
        assertThat(Schedules.events(CLUSTER, page, "unpublished"))
                .singleElement()
                .satisfies(at -> assertThat(at).isBetween(down, down.plusSeconds(1)));
    }

    @Test
    void aLocalTimeBeyondADaylightSavingChangeMeansThatDaysOffset() {
        UUID page = story(root, "Summer");

        EDITOR.api()
                .put(
                        Editor.DOCUMENTS + page + "/schedule",
                        "{'publishAt':'2091-01-15T09:00','unpublishAt':'2091-07-15T09:00','zone':'Europe/Copenhagen'}")
                .ok();

        assertThat(Schedules.of(EDITOR, page).findValuesAsText("at"))
                .containsExactly("2091-01-15T08:00:00Z", "2091-07-15T07:00:00Z");
        assertThat(EDITOR.api().get("/api/v1/schedule").each("/name")).contains("Summer");
        EDITOR.api().put(Editor.DOCUMENTS + page + "/schedule", "{}").ok();
        assertThat(Schedules.of(EDITOR, page)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'publishAt':'2091-05-17T09:00'}                                   | publishAt: 2091-05-17T09:00 has no offset
            {'publishAt':'2091-03-25T02:30','zone':'Europe/Copenhagen'}        | does not occur
            {'publishAt':'2091-10-28T02:30','zone':'Europe/Copenhagen'}        | occurs twice
            {'publishAt':'2091-05-17T09:00','zone':'Europe/Atlantis'}          | zone:
            {'publishAt':'tomorrow'}                                           | expected a time
            {'unpublishAt':'2001-05-17T09:00Z'}                                | unpublishAt: 2001-05-17T09:00:00Z is in the past
            {'publishAt':'2091-05-17T09:00Z','unpublishAt':'2091-05-16T09:00Z'} | later than publishAt
            """)
    void aTimeThatIsNotOneFutureInstantIsRefused(String body, String cause) {
        Http.Reply reply = EDITOR.api().put(Editor.DOCUMENTS + root + "/schedule", body);

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.json().get("detail").asText()).contains(cause);
    }

    @Test
    void ofTenPagesOneTrashedAndOneInvalidEightPublishAndTwoShowTheirReason() {
        UUID section = story(root, "Section");
        List<UUID> pages = Stream.concat(
                        IntStream.range(0, 9).mapToObj(i -> story(section, "Story " + i)), Stream.of(section))
                .toList();
        pages.forEach(
                page -> Schedules.publishAt(EDITOR, page, "2091-01-01T00:00Z").ok());
        EDITOR.act(pages.get(0), "trash", "{}");
        EDITOR.save(pages.get(1), "{'title':null}");

        CLUSTER.execute("update document_schedule set due_at = now() where due_at = '2091-01-01T00:00Z'");
        Schedules.awaitDone(EDITOR, section);

        assertThat(site(root).content("?take=20").each("/id"))
                .containsExactlyInAnyOrderElementsOf(
                        pages.stream().skip(2).map(UUID::toString).toList());
        assertThat(Schedules.of(EDITOR, pages.get(0)).at("/0/failure").asText()).contains("in the trash");
        assertThat(Schedules.of(EDITOR, pages.get(1)).at("/0/failure").asText())
                .contains("values.title: a value is required");
    }

    @Test
    void aReleaseGoesLiveAtOnePositionAndNoReplicaShowsPartOfIt() {
        UUID old = EDITOR.page(type, root, "Campaign", "{'title':'x'}");
        UUID section = story(root, "Results");
        UUID page = story(section, "Winners");
        String release = release("'publishAt':'" + Schedules.in(1000) + "',", page, section, old);
        Set<List<String>> seen = new HashSet<>();

        await().pollInterval(Duration.ofMillis(2)).until(() -> {
            REPLICAS.forEach(replica -> seen.add(replica.at(EDITOR.head())
                    .content("?fetch=descendants:" + root)
                    .each("/name")));
            return seen.contains(List.of("Results", "Winners"));
        });

        assertThat(seen).isSubsetOf(List.of(List.of("Campaign"), List.of("Results", "Winners")));
        JsonNode done = EDITOR.api().get(release).ok();
        assertThat(done.get("state").asText()).isEqualTo("published");
        assertThat(CLUSTER.query(
                        "select event from queue_instruction where kind = 'document' and position = ?",
                        done.get("position").asLong()))
                .containsExactlyInAnyOrder("published", "published", "unpublished");
        assertThat(EDITOR.api().post(release + "/publish", "{}").status()).isEqualTo(409);
    }

    @Test
    void aReleaseWithOneBadItemChangesNothingUntilItIsMended() {
        UUID old = EDITOR.page(type, root, "Campaign", "{'title':'x'}");
        UUID good = story(root, "Good");
        UUID bad = EDITOR.create(type, root, "Bad", "{}");
        String release = release("'publishAt':'" + Schedules.in(0) + "',", good, bad, old);

        JsonNode failed = await().until(
                        () -> EDITOR.api().get(release).ok(),
                        body -> !body.get("state").asText().equals("scheduled"));

        assertThat(failed.get("failure").asText()).contains(bad.toString(), "a value is required");
        assertThat(EDITOR.api().get("/api/v1/schedule").each("/failure"))
                .contains(failed.get("failure").asText());
        assertThat(EDITOR.api().post(release + "/publish", "{}").status()).isEqualTo(409);
        assertThat(site(root).content("").each("/name")).containsExactly("Campaign");

        EDITOR.save(bad, "{'title':'mended'}");
        assertThat(REPLICAS.get(1)
                        .at(EDITOR.api().post(release + "/publish", "{}").position())
                        .content("?fetch=children:" + root)
                        .each("/name"))
                .containsExactly("Good", "Bad");
    }

    @Test
    void aScheduleIsNotOverwrittenByAnEditorWhoHasNotSeenIt() {
        Http stale = EDITOR.api()
                .with("If-Match", EDITOR.api().get(Editor.DOCUMENTS + root).header("ETag"));
        stale.put(Editor.DOCUMENTS + root + "/schedule", "{'unpublishAt':'2093-01-01T00:00Z'}")
                .ok();

        assertThat(stale.put(Editor.DOCUMENTS + root + "/schedule", "{}").status())
                .isEqualTo(412);
    }

    @Test
    void aReleaseThatCouldNeverGoLiveIsRefused() {
        assertThat(EDITOR.api()
                        .post(
                                "/api/v1/releases",
                                "{'name':'None','items':[{'documentId':'%s','action':'publish','cultures':[]}]}",
                                root)
                        .text())
                .contains("items[0].cultures");
    }

    private UUID story(UUID parent, String name) {
        return EDITOR.create(type, parent, name, "{'title':'x'}");
    }

    private static String release(String time, UUID first, UUID second, UUID withdrawn) {
        return EDITOR.api()
                .post("/api/v1/releases", """
                {'name':'Election night',%s'items':[{'documentId':'%s','action':'publish'},{'documentId':'%s','action':'publish'},
                {'documentId':'%s','action':'unpublish'}]}""", time, first, second, withdrawn)
                .header("Location")
                .replaceFirst("http://[^/]+", "");
    }
}
