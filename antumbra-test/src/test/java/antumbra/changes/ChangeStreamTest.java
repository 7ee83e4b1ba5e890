package antumbra.changes;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Listener;
import antumbra.test.Http;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ChangeStreamTest {
    private final String type = EDITOR.type("title:TextBox");
    private final UUID root = EDITOR.page(type, null, unique("Root"), "{}");

    @Test
    void anEventSaysWhatChangedOnceTheReplicaShowsIt() {
        UUID page = EDITOR.page(type, root, "Gala", "{}");
        long start = EDITOR.head();
        try (Listener listener = new Listener(site(), "")) {
            assertThat(listener.upTo(start)).isEmpty();
            EDITOR.rename(page, "Ball");
            long position = EDITOR.publish(page);

            Listener.Event event = listener.at(position);

            assertThat(REPLICAS.get(0).http().item(page).ok().get("name").asText())
                    .isEqualTo("Ball");
            assertThat(listener.events()).containsExactly(event);
            assertThat(event.name()).isEqualTo("change");
            assertThat(event.data().get("position").asLong()).isEqualTo(position);
            assertThat(event.data().get("changes"))
                    .isEqualTo(Http.json(
                            "[{'kind':'document','id':'%s','event':'published','contentType':'%s',"
                                    + "'cultures':[{'culture':null,'oldPath':'/gala/','newPath':'/ball/'}]}]",
                            page, type));
        }
        await().until(() -> REPLICAS.get(0).metric("antumbra_changes_clients") == 0);
    }

    @Test
    void aClientResumesOnAnotherReplicaByHeaderOrByParameter() {
        Http other = REPLICAS.get(1).http();
        long first = EDITOR.saveAndPublish(root, "{'title':'one'}");
        long second = EDITOR.saveAndPublish(root, "{'title':'two'}");
        try (Listener here = Listener.after(site(), first);
                Listener there = new Listener(other, "?lastEventId=" + first);
                Listener again = new Listener(other.with("Last-Event-ID", second), "?lastEventId=" + first)) {
            long third = EDITOR.act(root, "unpublish", "{}");

            assertThat(here.upTo(third)).map(Listener.Event::id).containsExactly(second, third);
            assertThat(there.upTo(third)).isEqualTo(here.events());
            assertThat(again.upTo(third)).containsExactly(here.at(third));
        }
    }

    @Test
    void anIdFromTheFutureStartsOverAndOneThatIsNoPositionIsRefused() {
        long head = EDITOR.head();
        try (Listener listener = Listener.after(site(), head + 1_000_000)) {
            assertThat(listener.first().name()).isEqualTo("reset");
            assertThat(listener.first().data())
                    .isEqualTo(Http.json("{'position':%d,'reason':'unknown-position','purge':['all']}", head));
            assertThat(listener.at(EDITOR.publish(root)).name()).isEqualTo("change");
        }
        Http.Reply refused = site().with("Last-Event-ID", "yesterday").get(Listener.PATH);
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.text()).contains("Last-Event-ID", "yesterday");
        assertThat(site().get(Listener.PATH + "?lastEventId=-1").status()).isEqualTo(400);
    }

    @Test
    void nothingIsToldOfWhatWasNeverPublic() {
        UUID members = EDITOR.create(type, root, "Secret members", "{}");
        EDITOR.protect(members, true);
        EDITOR.publish(members);
        UUID open = EDITOR.page(type, root, "Open", "{}");
        try (Listener listener = new Listener(site(), "")) {
            UUID draft = EDITOR.create(type, root, "Secret draft", "{}");
            EDITOR.rename(draft, "Secret plan");
            EDITOR.move(draft, open);
            EDITOR.act(draft, "trash", "{}");
            long drafted = EDITOR.delete(draft);
            UUID inside = EDITOR.page(type, members, "Secret minutes", "{}");
            EDITOR.act(inside, "trash", "{}");
            EDITOR.rename(open, "Secret name");
            long hidden = EDITOR.move(open, members);

            assertThat(listener.upTo(hidden)).allMatch(event -> event.id() > drafted);
            assertThat(listener.text())
                    .doesNotContainIgnoringCase("secret")
                    .doesNotContain(draft.toString(), members.toString(), inside.toString());
            assertThat(listener.at(hidden).data().at("/changes/0/cultures"))
                    .isEqualTo(Http.json("[{'culture':null,'oldPath':'/open/','newPath':null}]"));
        }
    }

    @Test
    void aPageThatDoesNotVaryIsPublicBeneathOneThatIsOnlyInAnotherLanguage() {
        UUID swedish = EDITOR.create(EDITOR.typeWith("'variesByCulture':true", ""), root, "Boats", "{}");
        EDITOR.translate(swedish, "sv-SE", "Skepp", "{}");
        EDITOR.act(swedish, "publish", "{'cultures':['sv-SE']}");
        UUID page = EDITOR.create(type, swedish, "Vasa", "{}");
        try (Listener listener = new Listener(site(), "")) {
            assertThat(listener.at(EDITOR.publish(page))
                            .data()
                            .at("/changes/0/cultures/0/newPath")
                            .asText())
                    .isEqualTo("/skepp/vasa/");
        }
    }
}
