package antumbra.webhooks;

import static antumbra.harness.SharedCluster.EDITOR;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Hook;
import antumbra.harness.Person;
import antumbra.harness.Remote;
import antumbra.harness.SharedCluster;
import antumbra.harness.Zips;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Receivers that fail, and what administrators may set and see. The shared cluster retries twice. */
class WebhookDeliveryTest {
    private static final Remote REMOTE = new Remote(SharedCluster.FAILING_WEBHOOK_PORT);

    private final String type = EDITOR.type("title:TextBox");
    private final String publishes = Hook.PUBLISH + ",'contentTypes':['" + type + "']";

    @AfterAll
    static void stop() {
        REMOTE.close();
    }

    @Test
    void aFailedDeliveryIsRetriedUnderOneIdThenAbandonedThenSentByHand() {
        try (Hook hook = new Hook(EDITOR, REMOTE, publishes)) {
            hook.status = 503;
            page();

            JsonNode delivery = hook.awaitLog("abandoned", 1).get(0);
            assertThat(delivery.findValuesAsText("status")).containsExactly("503", "503", "503");
            assertThat(EDITOR.api().get(hook.route()).ok().get("abandoned").asInt())
                    .isOne();
            hook.status = 200;
            assertThat(EDITOR.api()
                            .post(hook.route() + "/deliveries/retry", "{}")
                            .ok()
                            .get("retried")
                            .asInt())
                    .isOne();

            assertThat(hook.awaitLog("delivered", 1).findValuesAsText("status"))
                    .containsExactly("503", "503", "503", "200");
            assertThat(hook.calls)
                    .extracting(call -> call.header("Umb-Webhook-RetryCount"))
                    .containsExactly("0", "1", "2", "3");
            assertThat(hook.calls)
                    .extracting(call -> call.header("Webhook-Id"))
                    .containsOnly(delivery.get("id").asText());
        }
    }

    @Test
    void aReceiverThatHangsHoldsUpNoOtherAndGetsNothingThatWasWithdrawnMeanwhile() {
        try (Hook slow = new Hook(EDITOR, REMOTE, publishes);
                Hook quick = new Hook(EDITOR, REMOTE, publishes)) {
            slow.hang();
            List<UUID> pages = Stream.generate(this::page).limit(6).toList();

            quick.awaitLog("delivered", 6);
            slow.call(4);
            slow.awaitLog("pending", 6);
            assertThat(slow.calls).hasSize(4);
            EDITOR.protect(pages.get(4), true);
            long newer = EDITOR.saveAndPublish(pages.get(5), "{'title':'Newer'}");
            slow.release();

            assertThat(slow.awaitLog("skipped", 1).findValuesAsText("itemId"))
                    .containsExactly(pages.get(4).toString());
            slow.awaitLog("delivered", 6);
            assertThat(slow.calls)
                    .extracting(Hook.Call::id)
                    .doesNotContain(pages.get(4).toString());
            assertThat(slow.call(5).body().at("/properties/title").asText()).isEqualTo("Newer");
            assertThat(slow.call(5).position()).isGreaterThanOrEqualTo(newer);
        }
    }

    @Test
    void aRetriedUnpublishDoesNotUndoALaterPublish() {
        UUID page = page();
        try (Hook hook =
                new Hook(EDITOR, REMOTE, "'events':['Umbraco.ContentUnpublish'],'contentTypes':['%s']", type)) {
            hook.status = 500;
            hook.hang();
            EDITOR.act(page, "unpublish", "{}");
            hook.call(1);
            EDITOR.publish(page);
            hook.release();

            hook.awaitLog("skipped", 1);
            assertThat(hook.calls).hasSize(1);
        }
    }

    @Test
    void secretsAreWriteOnlyAndStayOutOfTheAuditTrailAndExports() {
        try (Hook hook = new Hook(EDITOR, REMOTE, publishes + ",'headers':[{'name':'X-Key','value':'sesame'}]")) {
            hook.change(publishes + ",'headers':[{'name':'x-key'}]").ok();
            UUID page = page();
            assertThat(hook.call(1).header("X-Key")).isEqualTo("sesame");

            String audit = "/api/v1/audit?subject=" + hook.id;
            assertThat(EDITOR.api().get(audit).each("/event")).containsExactly("saved", "created");
            assertThat(Person.create("editor", null).signIn().get(audit).ok()).isEmpty();
            assertThat(EDITOR.api().get(audit).text() + Zips.files(EDITOR.export("?id=" + page)))
                    .doesNotContain("sesame", hook.secret, URI.create(hook.url).getPath());
            assertThat(EDITOR.api().get(Hook.ROUTE).text() + hook.awaitLog("delivered", 1))
                    .contains("x-key")
                    .doesNotContain("sesame", hook.secret);
            Http.Reply moved = hook.change(
                    publishes + ",'url':'http://127.0.0.1:%s/','headers':[{'name':'X-Key'}]",
                    SharedCluster.WEBHOOK_PORT);
            assertThat(moved.status()).isEqualTo(400);
            assertThat(moved.text()).contains("again when the host changes");
        }
    }

    @Test
    void aMistakeIsNamedAndChangesNothing() {
        try (Hook hook = new Hook(EDITOR, REMOTE, publishes)) {
            JsonNode before = EDITOR.api().get(hook.route()).ok();
            Map<String, String> mistakes = new HashMap<>(Map.of(
                    "'url':'" + SharedCluster.BACKOFFICE.url() + "/'",
                    "is not in antumbra.webhooks.allowed-hosts",
                    "'url':'" + hook.url.replace("//", "//me:sesame@") + "'",
                    "url: expected an http",
                    "'url':'" + hook.url + " sesame'",
                    "url: it is not an address",
                    "'url':null",
                    "url",
                    "'events':[null]",
                    "events",
                    "'events':[]",
                    "events: choose",
                    "'events':['Umbraco.Nothing']",
                    "events[0]: expected one of",
                    "'contentTypes':['nothing']",
                    "contentTypes: there is no type",
                    "'name':' '",
                    "name: a name is required"));
            Map.of(
                            "{'name':'Host','value':'sesame'}", "Host is reserved",
                            "{'name':'webhook-signature','value':'sesame'}", "is reserved",
                            "{'name':'X Key','value':'sesame'}", "headers[0].name: expected",
                            "{'name':'X-Key','value':'sesame\\r\\nX-Other: 1'}", "headers[0].value: expected",
                            "{'name':'A','value':'sesame'},{'name':'a','value':'2'}",
                                    "headers[1].name: a is there twice",
                            "null", "headers",
                            "{'name':'X-Key'}", "a value is required")
                    .forEach((header, message) -> mistakes.put("'headers':[" + header + "]", message));

            mistakes.forEach((fields, message) -> {
                Http.Reply reply = hook.change(publishes + "," + fields);
                assertThat(reply.status()).as(fields).isEqualTo(400);
                assertThat(reply.json().get("detail").asText())
                        .contains(message)
                        .doesNotContain("sesame");
            });
            assertThat(EDITOR.api().get(hook.route()).ok()).isEqualTo(before);
        }
    }

    private UUID page() {
        return EDITOR.page(type, null, SharedCluster.unique("Page"), "{}");
    }
}
