package antumbra.changes;

import static antumbra.harness.SharedCluster.API_KEY;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Listener;
import antumbra.harness.Pictures;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** That a change purges little. That it purges enough is for the random run against a model of a CDN. */
class SurrogateKeysTest {
    private static final String CONTENT = "/umbraco/delivery/api/v2/content";

    private final String host = unique("cdn") + ".test";
    private final String type = EDITOR.type("title:TextBox", "pick:ContentPicker", "photo:MediaPicker3");
    private final UUID root = EDITOR.page(type, null, unique("Root"), "{}");
    private final UUID news = EDITOR.page(type, root, "News", "{}");
    private final UUID gala = EDITOR.page(type, news, "Gala", "{}");
    private final UUID fair = EDITOR.page(type, news, "Fair", "{}");

    @BeforeEach
    void bind() {
        EDITOR.bind(root, "{'name':'%s'}", host);
    }

    @Test
    void publishingALeafPurgesOnlyWhatShowsIt() {
        EDITOR.page(type, root, "Teaser", "{'pick':'%s'}", gala);
        String stylesheet = unique("sheet") + ".css";
        EDITOR.siteFile("stylesheets/" + stylesheet, "p {}");
        List<String> showing = List.of(
                CONTENT + "/item/" + gala,
                CONTENT + "/item/news/gala",
                CONTENT + "/item/teaser",
                // It holds the teaser, with the page that the teaser picks.
                CONTENT + "?fetch=children:" + root,
                CONTENT + "?fetch=children:" + news,
                "/news/gala/",
                "/news/",
                "/api/v1/search?q=gala",
                "/sitemap.xml");
        List<String> others = List.of(
                CONTENT + "/item/" + fair,
                CONTENT + "/item/news/fair",
                CONTENT + "/item/news",
                CONTENT + "/item/news/missing",
                CONTENT + "?fetch=children:" + fair,
                "/news/fair/",
                "/robots.txt",
                "/css/" + stylesheet,
                "/api/v1/dictionary");

        assertThat(purged(() -> EDITOR.saveAndPublish(gala, "{'title':'new'}"), showing, others))
                .containsExactlyInAnyOrderElementsOf(showing);
    }

    @Test
    void aNewPagePurgesItsOwnNotFoundAndARenameItsRedirect() {
        UUID ball = EDITOR.create(type, news, "Ball", "{}");
        List<String> showing = List.of(CONTENT + "/item/news/ball", CONTENT + "/item/" + ball, "/news/ball/");
        List<String> others = List.of(CONTENT + "/item/news/fair", CONTENT + "/item/news/missing", "/news/missing/");
        assertThat(purged(() -> EDITOR.publish(ball), showing, others)).containsExactlyInAnyOrderElementsOf(showing);

        for (String name : List.of("Dance", "Party")) {
            EDITOR.rename(ball, name);
            assertThat(purged(() -> EDITOR.publish(ball), showing, others))
                    .containsExactlyInAnyOrderElementsOf(showing);
            assertThat(visitor().get("/news/ball/").status()).isEqualTo(301);
        }
    }

    @Test
    void trashingAFolderPurgesItsFilesAndThePagesThatShowThem() {
        UUID folder = EDITOR.folder(null, unique("Folder"));
        Editor.MediaItem inside = EDITOR.addFile(folder, "quay.png", Pictures.of("png", 8, 8));
        Editor.MediaItem beside =
                EDITOR.addFile(EDITOR.folder(null, unique("Folder")), "pier.png", Pictures.of("png", 9, 9));
        EDITOR.saveAndPublish(gala, "{'photo':[{'mediaKey':'%s'}]}", inside.id());
        EDITOR.saveAndPublish(fair, "{'photo':[{'mediaKey':'%s'}]}", beside.id());
        List<String> showing = List.of(inside.url(), CONTENT + "/item/" + gala);

        assertThat(purged(
                        () -> EDITOR.api()
                                .post(Editor.MEDIA + folder + "/trash", "{}")
                                .position(),
                        showing,
                        List.of(beside.url(), CONTENT + "/item/" + fair)))
                .containsExactlyInAnyOrderElementsOf(showing);
    }

    @Test
    void aCachedOrConfirmedAnswerHasTheSameKeysAndAPreviewHasNone() {
        Http.Reply first = visitor().item(gala);

        assertThat(keys(first)).hasSize(5).startsWith("all").contains("schema");
        assertThat(keys(visitor().item(gala))).isEqualTo(keys(first));
        Http.Reply confirmed =
                visitor().with("If-None-Match", first.header("ETag")).item(gala);
        assertThat(confirmed.status()).isEqualTo(304);
        assertThat(keys(confirmed)).isEqualTo(keys(first));
        assertThat(first.header("Surrogate-Control")).isNull();
        Http.Reply preview =
                visitor().with("Preview", true).with("Api-Key", API_KEY).item(gala);
        assertThat(preview.status()).isEqualTo(200);
        assertThat(preview.header("Surrogate-Key")).isNull();
    }

    private List<String> purged(LongSupplier change, List<String> some, List<String> more) {
        Map<String, List<String>> held = new HashMap<>();
        Http visitor = visitor();
        some.forEach(path -> held.put(path, keys(visitor.get(path))));
        more.forEach(path -> held.put(path, keys(visitor.get(path))));
        try (Listener listener = new Listener(site(), "")) {
            List<String> purge = listener.at(change.getAsLong()).purge();
            return held.keySet().stream()
                    .filter(path -> !Collections.disjoint(held.get(path), purge))
                    .toList();
        }
    }

    private Http visitor() {
        return site().with("Host", host);
    }

    private static List<String> keys(Http.Reply reply) {
        assertThat(reply.header("Surrogate-Key")).as("%s", reply.headers()).isNotNull();
        return List.of(reply.header("Surrogate-Key").split(" "));
    }
}
