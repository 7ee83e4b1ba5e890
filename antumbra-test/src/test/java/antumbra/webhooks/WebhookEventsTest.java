package antumbra.webhooks;

import static antumbra.harness.SharedCluster.EDITOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Hook;
import antumbra.harness.Pictures;
import antumbra.harness.Remote;
import antumbra.harness.SharedCluster;
import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestNode;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Which changes raise which events, and what their requests hold. */
class WebhookEventsTest {
    private static final String CONTENT =
            "'events':['Umbraco.ContentPublish','Umbraco.ContentUnpublish','Umbraco.ContentDelete']";
    private static final String OF_TYPE = ",'contentTypes':['%s']";
    private static final Remote REMOTE = new Remote(SharedCluster.WEBHOOK_PORT);

    private final String type = EDITOR.type("title:TextBox");

    @AfterAll
    static void stop() {
        REMOTE.close();
    }

    @Test
    void aPublishIsSignedAndCarriesUmbracosHeadersAndThePosition() {
        try (Hook hook = new Hook(
                EDITOR, REMOTE, Hook.PUBLISH + OF_TYPE + ",'headers':[{'name':'X-Key','value':'sesame'}]", type)) {
            UUID page = EDITOR.create(type, null, SharedCluster.unique("Page"), "{'title':'Först'}");
            long position = EDITOR.publish(page);

            Hook.Call call = hook.call(1);
            assertThat(call.summary()).isEqualTo("ContentPublish " + position);
            assertThat(call.header("Umb-Webhook-RetryCount")).isEqualTo("0");
            assertThat(Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(call.header("Umb-Webhook-Date"))))
                    .isEqualTo(Instant.ofEpochSecond(Long.parseLong(call.header("Webhook-Timestamp"))))
                    .isBetween(Instant.now().minusSeconds(120), Instant.now());
            assertThat(call.header("User-Agent")).startsWith("Umbraco-Cms/17");
            assertThat(call.header("Content-Type")).startsWith("application/json");
            assertThat(call.header("X-Key")).isEqualTo("sesame");
            assertThat(call.header("Webhook-Signature")).isEqualTo(call.signedWith(hook.secret));
            assertThat(call.position()).isGreaterThanOrEqualTo(position);
            for (TestNode replica : SharedCluster.REPLICAS) {
                assertThat(replica.at(call.position())
                                .item(page)
                                .ok()
                                .at("/properties/title")
                                .asText())
                        .isEqualTo("Först");
            }

            assertThat(call.header("Antumbra-Purge").split(" ", -1))
                    .doesNotContain("all")
                    .containsAnyOf(SharedCluster.site()
                            .item(page)
                            .header("Surrogate-Key")
                            .split(" ", -1));

            String rotated = EDITOR.api()
                    .post(hook.route() + "/secret", "{}")
                    .ok()
                    .get("secret")
                    .asText();
            EDITOR.publish(page);
            call = hook.call(2);
            assertThat(call.header("Webhook-Signature"))
                    .isEqualTo(call.signedWith(rotated) + " " + call.signedWith(hook.secret));
        }
    }

    @Test
    void theLegacyBodyIsWhatTheDeliveryApiAnswersAndNoDraft() {
        String quote = EDITOR.typeWith(
                "'element':true",
                "{'alias':'pick','editor':'Umbraco.ContentPicker'},{'alias':'words','editor':'Umbraco.TextBox'}");
        String rich = EDITOR.type(
                "title:TextBox",
                "text:RichText",
                "photo:MediaPicker3",
                "many:MultiNodeTreePicker",
                "links:MultiUrlPicker",
                "rows:BlockList");
        UUID root = EDITOR.page(type, null, SharedCluster.unique("Site"), "{}");
        UUID open = EDITOR.page(type, root, "Open", "{'title':'Picked'}");
        UUID closed = EDITOR.page(type, root, "Closed", "{'title':'Members only'}");
        UUID draft = EDITOR.create(type, root, "Embargoed", "{}");
        EDITOR.protect(closed, true);
        UUID photo =
                EDITOR.addFile(null, "quay.png", Pictures.of("png", 40, 20)).id();
        UUID page = EDITOR.create(
                rich,
                root,
                "Story",
                """
                {'title':'Live','photo':[{'mediaKey':'%1$s','focalPoint':{'left':0.9,'top':0.9}}],
                'text':'<p><a href="/{localLink:%2$s}" type="document">a</a><a href="/{localLink:%1$s}" type="media">b</a></p><iframe src="https://player.vimeo.com/video/1"></iframe>',
                'many':['umb://document/%2$s','umb://document/%3$s','umb://document/%4$s','umb://media/%1$s'],
                'links':[{'udi':'umb://document/%2$s'},{'udi':'umb://document/%4$s'},{'udi':'umb://media/%1$s'}],'rows':%5$s}""",
                photo,
                open,
                closed,
                draft,
                EDITOR.block(quote, "{'alias':'pick','value':'" + open + "'},{'alias':'words','value':'Said'}"));
        try (Hook hook = new Hook(EDITOR, REMOTE, Hook.PUBLISH + OF_TYPE, rich)) {
            EDITOR.publish(page);
            String delivery = hook.call(1).header("Webhook-Id");
            hook.awaitLog("delivered", 1);
            EDITOR.save(page, "{'title':'Embargoed'}");
            EDITOR.api()
                    .post(hook.route() + "/deliveries/" + delivery + "/retry", "{}")
                    .ok();

            JsonNode served = ((ObjectNode) SharedCluster.site().item(page).ok()).without("cultures");
            assertThat(hook.call(1).body()).isEqualTo(served);
            assertThat(hook.call(2).body()).isEqualTo(served);
            assertThat(served.toString())
                    .contains("Live", "quay.png", "vimeo", "Said", "/open/")
                    .doesNotContain("Embargoed", "Members only");
        }
    }

    @Test
    void eventsFollowWhatThePublicCanSee() {
        UUID root = EDITOR.page(EDITOR.type(), null, SharedCluster.unique("Site"), "{}");
        UUID section = EDITOR.page(EDITOR.type(), root, "Section", "{}");
        try (Hook hook = new Hook(EDITOR, REMOTE, CONTENT + OF_TYPE + ",'payload':'minimal'", type);
                Hook saves = new Hook(EDITOR, REMOTE, "'events':['Umbraco.ContentSaved']" + OF_TYPE, type)) {
            UUID page = EDITOR.create(type, root, "Page", "{}");
            long saved = EDITOR.save(page, "{'title':'Draft'}");
            List<String> expected = new ArrayList<>();
            expected.add("ContentPublish " + EDITOR.publish(page));
            EDITOR.publish(root);
            expected.add("ContentPublish " + EDITOR.move(page, section));
            expected.add("ContentUnpublish " + EDITOR.protect(page, true));
            EDITOR.publish(page);
            expected.add("ContentPublish " + EDITOR.protect(page, false));
            expected.add("ContentUnpublish " + EDITOR.act(page, "unpublish", "{}"));
            EDITOR.api()
                    .put(
                            Editor.DOCUMENTS + page + "/schedule",
                            "{'publishAt':'%s'}",
                            Instant.now().plusSeconds(2))
                    .ok();
            expected.add("ContentPublish "
                    + await().until(() -> SharedCluster.site().item(page), reply -> reply.status() == 200)
                            .position());
            expected.add("ContentUnpublish " + EDITOR.act(page, "trash", "{}"));
            EDITOR.act(page, "restore", "{}");
            expected.add("ContentPublish " + EDITOR.publish(page));
            expected.add("ContentUnpublish " + EDITOR.act(page, "trash", "{}"));
            expected.add("ContentDelete " + EDITOR.delete(page));

            assertThat(hook.call(expected.size()).body()).isEqualTo(Http.json("{'id':'%s'}", page));
            assertThat(hook.calls).extracting(Hook.Call::summary).isEqualTo(expected);
            assertThat(saves.call(2).summary()).isEqualTo("ContentSaved " + saved);
            assertThat(saves.call(2).header("Antumbra-Purge")).isNull();
            assertThat(saves.calls).extracting(Hook.Call::body).containsOnly(Http.json("{'id':'%s'}", page));
        }
    }

    @Test
    void minimalAndExtendedBodiesHaveEachPublicLanguage() {
        String varying = EDITOR.typeWith(
                "'variesByCulture':true", "{'alias':'title','editor':'Umbraco.TextBox','variesByCulture':true}");
        UUID page = EDITOR.create(varying, null, SharedCluster.unique("Site"), "{'title':'Ferry'}");
        EDITOR.translate(page, "sv-SE", SharedCluster.unique("Sajt"), "{'title':'Färja'}");
        try (Hook minimal = new Hook(EDITOR, REMOTE, CONTENT + OF_TYPE + ",'payload':'minimal'", varying);
                Hook extended = new Hook(EDITOR, REMOTE, CONTENT + OF_TYPE + ",'payload':'extended'", varying)) {
            EDITOR.publish(page);
            JsonNode swedish = SharedCluster.site()
                    .with("Accept-Language", "sv-SE")
                    .item(page)
                    .ok();

            assertThat(minimal.call(1).body())
                    .isEqualTo(Http.json(
                            "{'id':'%s','cultures':[{'culture':'en-US','date':%2$s},{'culture':'sv-SE','date':%2$s}]}",
                            page, swedish.get("updateDate")));
            JsonNode body = extended.call(1).body();
            assertThat(body.fieldNames())
                    .toIterable()
                    .containsExactly("id", "contentType", "name", "createDate", "updateDate", "cultures");
            assertThat(body.at("/cultures/en-US/properties/title").asText()).isEqualTo("Ferry");
            assertThat(body.at("/cultures/sv-SE"))
                    .isEqualTo(Http.json(
                            "{'path':%s,'startItem':%s,'properties':{'title':'Färja'}}",
                            swedish.at("/route/path"), swedish.at("/route/startItem")));

            long position = EDITOR.act(page, "unpublish", "{'cultures':['sv-SE']}");
            assertThat(extended.call(2).summary()).isEqualTo("ContentPublish " + position);
            assertThat(extended.call(2).body().get("cultures").fieldNames())
                    .toIterable()
                    .containsExactly("en-US");
        }
    }

    @Test
    void theExtendedBodyOfATypeThatDoesNotVaryStillHasItsProperties() {
        try (Hook hook = new Hook(EDITOR, REMOTE, Hook.PUBLISH + OF_TYPE + ",'payload':'extended'", type)) {
            UUID page = EDITOR.page(type, null, SharedCluster.unique("Page"), "{'title':'Ferry'}");

            assertThat(hook.call(1).body().at("/properties/title").asText()).isEqualTo("Ferry");
            assertThat(hook.call(1).body())
                    .isEqualTo(SharedCluster.site().item(page).ok());
        }
    }

    @Test
    void mediaIsAnnouncedAsItIsPickedButWithoutCrops() {
        // A site gets its media types with its first item.
        UUID library = EDITOR.folder(null, SharedCluster.unique("Library"));
        try (Hook hook = new Hook(
                EDITOR, REMOTE, "'events':['Umbraco.MediaSave','Umbraco.MediaDelete'],'mediaTypes':['Image']")) {
            Editor.MediaItem photo =
                    EDITOR.addFile(EDITOR.folder(library, "Harbour"), "quay.png", Pictures.of("png", 40, 20));

            ObjectNode served = (ObjectNode)
                    SharedCluster.site().media("/item/" + photo.id()).ok();
            assertThat(hook.call(1).summary()).isEqualTo("MediaSave " + photo.position());
            assertThat(hook.call(1).body())
                    .isEqualTo(served.without(List.of("focalPoint", "crops", "path", "createDate", "updateDate")));

            long trashed = EDITOR.api().post(photo.route() + "/trash", "{}").position();
            assertThat(hook.call(2).summary()).isEqualTo("MediaDelete " + trashed);
            assertThat(hook.call(2).body()).isEqualTo(Http.json("{'id':'%s'}", photo.id()));
        }
    }

    @Test
    void aPurgeIsRaisedWhereUmbracoHasNoEvent() {
        try (Hook hook = new Hook(EDITOR, REMOTE, "'events':['Antumbra.Purge']")) {
            long position = EDITOR.siteFile("stylesheets/" + SharedCluster.unique("sheet") + ".css", "p {}");

            // No filter applies, and another test's schedule can fall due meanwhile.
            Hook.Call call = await().until(
                            () -> hook.calls.stream()
                                    .filter(one -> one.summary().equals("Antumbra.Purge " + position))
                                    .findFirst(),
                            Optional::isPresent)
                    .orElseThrow();
            assertThat(call.body().get("kind").asText()).isEqualTo("site-file");
            assertThat(call.body().get("purge"))
                    .isNotEmpty()
                    .extracting(JsonNode::asText)
                    .containsExactly(call.header("Antumbra-Purge").split(" ", -1));
        }
    }

    @Test
    void aFilterFollowsARenamedTypeAndADisabledWebhookHearsNothing() {
        UUID page = EDITOR.create(type, null, SharedCluster.unique("Page"), "{}");
        try (Hook hook = new Hook(EDITOR, REMOTE, Hook.PUBLISH + OF_TYPE + ",'enabled':false", type);
                Hook other = new Hook(EDITOR, REMOTE, Hook.PUBLISH + OF_TYPE, type)) {
            EDITOR.changeType(type, renamed -> renamed.put("alias", type + "x")).ok();
            long unheard = EDITOR.publish(page);
            hook.change(Hook.PUBLISH + OF_TYPE, type + "x").ok();
            long heard = EDITOR.publish(page);

            assertThat(hook.call(1).summary()).isEqualTo("ContentPublish " + heard);
            assertThat(other.call(1).summary()).isEqualTo("ContentPublish " + unheard);
            assertThat(EDITOR.api()
                            .get(other.route())
                            .ok()
                            .at("/contentTypes/0")
                            .asText())
                    .isEqualTo(type + "x");
        }
    }
}
