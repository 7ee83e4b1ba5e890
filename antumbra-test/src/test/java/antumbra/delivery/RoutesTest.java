package antumbra.delivery;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Blocks;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** Sections 1, 2, 4, 5 and 7 of the contract: routes, headers, errors, redirects and shapes. */
class RoutesTest {
    private final String type = EDITOR.type("title:TextBox", "umbracoUrlName:TextBox");
    private final String segment = unique("harbour");
    private final UUID root = EDITOR.page(type, null, segment, "{}");
    private final UUID news = EDITOR.page(type, root, "News", "{}");
    private final UUID gala = EDITOR.page(type, news, "Gala", "{'title':'Spring'}");

    @Test
    void aPageHasTheContractsShape() {
        Http.Reply reply = site().with("Content-Type", "application/json")
                .item(gala.toString().toUpperCase(Locale.ROOT) + "?unknown=1");
        ObjectNode page = (ObjectNode) reply.ok();

        Stream.of("createDate", "updateDate")
                .forEach(date -> assertThat(page.remove(date).asText())
                        .matches("\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}(\\.\\d{0,6}[1-9])?Z"));
        assertThat(page).isEqualTo(Http.json("""
                {'contentType':'%s','name':'Gala','id':'%s','properties':{'title':'Spring','umbracoUrlName':null},'cultures':{},
                 'route':{'path':'/news/gala/','queryString':null,'startItem':{'id':'%s','path':'%s'}}}""", type, gala, root, segment));
        assertThat(reply.header("Vary")).isEqualTo("Accept-Language, Accept-Segment, Preview, Start-Item");
    }

    @Test
    void everySpellingOfAPathFindsItsPage() {
        for (String path : List.of("news/gala", "news/gala/", "/news/gala/", "%2Fnews%2Fgala%2F", "NEWS/Gala")) {
            assertThat(id(site(root).item(path))).as(path).isEqualTo(gala);
        }
        for (String path : List.of("", "/", "%2F")) {
            assertThat(site().item(path).ok().get("name").asText()).as(path).isEqualTo("Home");
            assertThat(id(site(root).item(path))).as(path).isEqualTo(root);
        }
        assertThat(site().item(root).ok().at("/route/path").asText()).isEqualTo("/" + segment + "/");
        assertThat(id(site().item(segment))).isEqualTo(root);
        assertThat(site(root).content("/?take=1").ok().get("total").asInt()).isEqualTo(2);
    }

    @Test
    void startItemIsARootsIdOrSegmentAndOtherwiseABareMessage() {
        assertThat(id(site().with("Start-Item", "/" + segment.toUpperCase(Locale.ROOT) + "/")
                        .item("news")))
                .isEqualTo(news);

        for (Object notARoot : List.of("nowhere", news)) {
            Http.Reply reply = site().with("Start-Item", notARoot).content("");
            assertThat(reply.status()).isEqualTo(404);
            assertThat(reply.json().isTextual()).isTrue();
        }
    }

    @Test
    void severalItemsComeOnceEachAndUnknownOnesAreLeftOut() {
        assertThat(site().content("/items?id=%s&id=%s&id=%s&id=%s".formatted(gala, UUID.randomUUID(), news, gala))
                        .each("/name"))
                .containsExactly("Gala", "News");
    }

    @Test
    void errorsAreJson() {
        Map<String, Integer> statuses = Map.of(
                "/item/nothing",
                404,
                "/item/news/gala.html",
                404,
                "/item/" + UUID.randomUUID(),
                404,
                "/other",
                404,
                "/item/%00",
                404,
                "/items?id=7",
                400,
                "?take=ten",
                400,
                "?skip=-1",
                400,
                "?minPosition=soon",
                400);
        statuses.forEach((path, status) -> assertThat(
                        site(root).content(path).json().get("status").asInt())
                .as(path)
                .isEqualTo(status));

        Map<String, String> titles = Map.of(
                "?fetch=x:y&filter=x:y&sort=x:asc",
                "Selector",
                "?filter=x:y&sort=x:asc",
                "Filter",
                "?sort=x:asc",
                "Sort",
                "?sort=name",
                "Sort");
        titles.forEach(
                (query, kind) -> assertThat(((ObjectNode) site().content(query).json()).<JsonNode>without("detail"))
                        .isEqualTo(Http.json(
                                "{'type':'Error','title':'%s option not found','status':400,'code':'unknown-query-option'}",
                                kind)));
    }

    @Test
    void aUrlNameOverridesTheNameAndTheFirstSiblingOwnsASharedPath() {
        UUID second = EDITOR.page(type, news, "Another", "{'umbracoUrlName':'Gala!'}");
        assertThat(id(site(root).item("news/gala"))).isEqualTo(gala);

        EDITOR.api()
                .post("/api/v1/documents/sort", "{'parentId':'%s','ids':['%s']}", news, second)
                .ok();

        assertThat(id(site(root).item("news/gala"))).isEqualTo(second);
        UUID namesake = EDITOR.page(type, news, "GALA", "{}");
        assertThat(site().item(namesake).ok().at("/route/path").asText()).isEqualTo("/news/gala-1/");
    }

    @Test
    void renamesAndMovesRedirectTheWholeBranchThroughAnyNumberOfChanges() {
        assertThat(site(root).item("news/gala").status()).isEqualTo(200);
        rename(news, "Events");
        Http.Reply moved = site(root).item("news/gala/");
        assertThat(List.of(
                        moved.status(),
                        moved.header("Location"),
                        moved.header("Location-Start-Item-Path"),
                        moved.header("Location-Start-Item-Id")))
                .containsExactly(301, "/events/gala/", segment, root.toString());

        rename(gala, "東京");
        EDITOR.move(gala, root);
        EDITOR.delete(news);

        for (String former : List.of("news/gala", "events/gala", "events/" + Http.encode("東京"))) {
            assertThat(site(root).item(former).header("Location")).as(former).isEqualTo("/" + Http.encode("東京") + "/");
        }
        assertThat(site(root).item("news").status()).isEqualTo(404);
        assertThat(EDITOR.api().get("/api/v1/redirects?documentId=" + gala).each("/path"))
                .containsExactly("/events/東京/", "/events/gala/");
        EDITOR.act(gala, "unpublish", "{}");
        assertThat(site(root).item("news/gala").status()).isEqualTo(404);
    }

    @Test
    void aLivePageBeatsARedirectAndTheNewestRedirectAnOlderOne() {
        rename(gala, "Old gala");
        UUID successor = EDITOR.page(type, news, "Gala", "{}");
        assertThat(id(site(root).item("news/gala"))).isEqualTo(successor);

        rename(successor, "New gala");
        assertThat(site(root).item("news/gala").header("Location")).isEqualTo("/news/new-gala/");

        EDITOR.api()
                .delete("/api/v1/redirects/"
                        + EDITOR.api()
                                .get("/api/v1/redirects?documentId=" + successor)
                                .each("/id")
                                .get(0))
                .ok();
        assertThat(site(root).item("news/gala").header("Location")).isEqualTo("/news/old-gala/");
    }

    @Test
    void aPageRenamedUnderARootWithAHostNameRedirects() {
        String host = segment + ".example";
        EDITOR.bind(root, "{'name':'https://%s/'}", host);
        rename(gala, "Ball");

        assertThat(site().with("Host", host).item("news/gala").header("Location"))
                .isEqualTo("/news/ball/");
        assertThat(id(site().with("Host", host + ":8080").item(""))).isEqualTo(root);
        assertThat(site().item(root).ok().at("/route/path").asText()).isEqualTo("/");
        assertThat(EDITOR.api()
                        .put(Editor.DOCUMENTS + news + "/domains", "{'domains':[{'name':'%s'}]}", host)
                        .status())
                .isEqualTo(409);
    }

    @Test
    void anEtagOutlivesOtherChangesAndLongAnswersAreCompressed() throws IOException {
        EDITOR.saveAndPublish(gala, "{'title':'%s'}", "long ".repeat(500));
        Http.Reply plain = site().item(gala);
        EDITOR.page(type, root, "Elsewhere", "{}");

        Http.Reply unchanged =
                site().with("If-None-Match", plain.header("ETag")).item(gala);
        assertThat(unchanged.status()).isEqualTo(304);
        assertThat(unchanged.position()).isEqualTo(EDITOR.head());

        Http.Reply compressed = site().with("Accept-Encoding", "br, gzip").item(gala);
        assertThat(new GZIPInputStream(new ByteArrayInputStream(compressed.bytes())).readAllBytes())
                .isEqualTo(plain.bytes());
        assertThat(compressed.header("Vary")).contains("Accept-Encoding");
        assertThat(site().with("Accept-Encoding", "gzip;q=0").item(gala).header("Content-Encoding"))
                .isNull();

        rename(news, "Latest");
        assertThat(site().with("If-None-Match", plain.header("ETag")).item(gala).status())
                .isEqualTo(200);
    }

    @Test
    void theOpenApiDocumentDescribesRoutesThatAnswerInTheShapeItGives() {
        EDITOR.api()
                .put("/api/v1/dictionary/" + segment, "{'translations':{'en-US':'Harbour'}}")
                .ok();
        UUID folder = EDITOR.folder(null, segment);
        String type = EDITOR.type();
        EDITOR.api()
                .post("/api/v1/feeds", "{'name':'described','documentTypes':['%s']}", type)
                .ok();
        Blocks blocks = new Blocks(EDITOR);
        UUID fed = EDITOR.page(
                type,
                null,
                unique("Fed"),
                "{'describedSources':%s,'describedMerger':%s}",
                Blocks.list(blocks.of("feedQuery", "{}")),
                Blocks.list(blocks.of("feedFirst", "{}")));
        JsonNode api = site().get("/q/openapi").ok();

        assertThat(api.get("paths")).hasSize(11);
        // The stream does not end, so only its head is asked for.
        assertThat(api.at("/paths/~1api~1v1~1changes/get/responses/200/content").fieldNames())
                .toIterable()
                .containsExactly(site().send("HEAD", "/api/v1/changes", null).header("Content-Type"));
        ((ObjectNode) api.get("paths"))
                .<ObjectNode>without("/api/v1/changes")
                .fieldNames()
                .forEachRemaining(path -> site().get(
                                path.replace("{idOrPath}", (path.contains("/media") ? folder : gala).toString())
                                                .replace("{key}", segment)
                                                .replace("{name}", "described?item=" + fed)
                                        + (path.endsWith("/media") ? "?fetch=children:/" : ""))
                        .ok());
        assertThat(api.at("/components/schemas/Content/properties").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(site().item(gala).ok().properties().stream()
                        .map(Map.Entry::getKey)
                        .toList());
    }

    private static void rename(UUID page, String name) {
        EDITOR.rename(page, name);
        EDITOR.publish(page);
    }

    private static UUID id(Http.Reply reply) {
        return UUID.fromString(reply.ok().get("id").asText());
    }
}
