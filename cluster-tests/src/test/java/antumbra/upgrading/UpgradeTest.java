package antumbra.upgrading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Node;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's services must give the answers that each release gave, from its database and from its export. */
@Tag("paired")
class UpgradeTest {
    /** The database grows older, and nothing in it may expire on that account. */
    private static final List<String> LIFETIMES = List.of(
            "ANTUMBRA_KEEP_ALL_VERSIONS",
            "ANTUMBRA_KEEP_DAILY_VERSIONS",
            "ANTUMBRA_KEEP_INSTRUCTIONS",
            "ANTUMBRA_KEEP_UNRELAYED");

    private static final String DECADES = "20000d";

    /** Its setting stops at ten years. */
    private static final String KEEP_THE_WEBHOOK_LOG =
            "update job set next_run_at = '2999-01-01' where name = 'webhook-log-pruning'";

    private Node backoffice;
    private Node replica;
    private Editor editor;

    @ParameterizedTest(name = "{0}")
    @MethodSource("antumbra.upgrading.Release#all")
    void opensTheDatabaseAndImportsTheExportOf(Release release) throws Exception {
        try (Receiver receiver = new Receiver();
                Cluster cluster = new Cluster("upgrade")) {
            cluster.execute(release.database(receiver.url));
            cluster.execute(KEEP_THE_WEBHOOK_LOG);
            start(cluster, receiver);
            List<Answer> answers = release.answers(receiver.url);

            assertRepeats("from the database", answers, question -> Set.of());
            assertPublishesAndCallsTheWebhook(release.notes(), receiver);

            cluster.empty(backoffice, List.of(replica));
            editor.imported(release.export(), "?stopOnWarnings=true");
            assertRepeats(
                    "from the export",
                    answers.stream()
                            .filter(answer -> answer.question().exported())
                            .toList(),
                    UpgradeTest::notExported);
        }
    }

    /** An export holds neither how often an item was changed, nor when a site file was. */
    private static Set<String> notExported(Question question) {
        return Set.of(question.path().startsWith("/api/v1/files/") ? "updateDate" : "revision");
    }

    private void start(Cluster cluster, Receiver receiver) {
        backoffice = cluster.backoffice("backoffice")
                .set("ANTUMBRA_SIGN_IN_IDLE_TIME", DECADES)
                .set("ANTUMBRA_SIGN_IN_LIFETIME", DECADES);
        replica = cluster.replica("replica").set("ANTUMBRA_DELIVERY_API_KEY", RecordedContent.PREVIEW_KEY);
        Stream.of(backoffice, replica)
                .map(receiver::allowedOn)
                .forEach(node -> LIFETIMES.forEach(setting -> node.set(setting, DECADES)));
        Cluster.start(backoffice, replica);
        editor = backoffice.editor();
    }

    private void assertRepeats(String source, List<Answer> answers, Function<Question, Set<String>> renewed) {
        Http site = replica.at(editor.head());
        List<String> found = new ArrayList<>();
        for (Answer recorded : answers) {
            Question question = recorded.question();
            JsonNode today = question.ask(backoffice, site).reply();
            new Differences(renewed.apply(question))
                    .between(recorded.reply(), today)
                    .forEach(difference -> found.add(question + ": " + difference));
        }

        assertThat(answers).isNotEmpty();
        assertThat(found)
                .withFailMessage("These answers %s are not the release's:%n%s", source, String.join("\n", found))
                .isEmpty();
    }

    private void assertPublishesAndCallsTheWebhook(Release.Notes notes, Receiver receiver) {
        JsonNode title = editor.read(notes.draft()).requiredAt("/values/title");

        long position = editor.publish(notes.draft());

        assertThat(replica.at(position).item(notes.draft()).ok().at("/properties/title"))
                .isEqualTo(title);
        await().until(() -> !receiver.calls.isEmpty());
        // The first, so what the release had delivered was not sent again.
        Receiver.Call call = receiver.calls.get(0);
        assertThat(Http.json(call.body()).at("/properties/title")).isEqualTo(title);
        assertThat(call.headers().getFirst(Receiver.HEADER)).isEqualTo(Receiver.HEADER_VALUE);
        assertThat(call.headers().getFirst("Webhook-Signature")).isEqualTo(call.signatureBy(notes.webhookSecret()));
        JsonNode status = await().until(
                        () -> editor.status(replica),
                        line -> line.path("position").asLong() == position);
        assertThat(status.path("digestMatches").asBoolean()).as("%s", status).isTrue();
    }
}
