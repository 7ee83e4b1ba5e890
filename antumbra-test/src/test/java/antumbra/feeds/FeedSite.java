package antumbra.feeds;

import static antumbra.harness.Blocks.list;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;

import antumbra.harness.Blocks;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;

/** A site of one test's own, with a settings node and the feed "related". */
final class FeedSite {
    static final Blocks BLOCKS = new Blocks(EDITOR);

    private static final String TYPE = EDITOR.type(
            "title:TextBox", "body:TextArea", "topics:Tags", "rows:BlockList", "siteSettings:ContentPicker");

    static {
        EDITOR.api()
                .post("/api/v1/feeds", "{'name':'related','documentTypes':['%s']}", TYPE)
                .ok();
    }

    final String host = unique("feeds") + ".test";
    final UUID root = page(null, unique("Root"), "{}");
    final UUID settings = page(root, "Settings", "{}");

    FeedSite() {
        EDITOR.saveAndPublish(root, "{'siteSettings':'%s'}", settings);
        EDITOR.bind(root, "{'name':'%s'}", host);
    }

    static UUID page(UUID parent, String name, String values, Object... arguments) {
        return EDITOR.page(TYPE, parent, name, values, arguments);
    }

    /** A source with one item, which has the source's name. */
    static JsonNode typed(String name) {
        return BLOCKS.of(
                "feedItems", "{'name':'%s','items':%s}", name, list(BLOCKS.of("feedItem", "{'title':'%s'}", name)));
    }

    static JsonNode http(String name, String url) {
        return BLOCKS.of("feedHttp", "{'name':'%s','url':'%s'}", name, url);
    }

    static JsonNode merger(String type) {
        return list(BLOCKS.of(type, "{}"));
    }

    static long set(UUID page, String merger, JsonNode... sources) {
        return EDITOR.saveAndPublish(
                page,
                "{'relatedSources':%s,'relatedMerger':%s}",
                list(sources),
                merger == null ? list() : merger(merger));
    }

    Http visitor() {
        return site().with("Host", host);
    }

    Http.Reply feed(Object item) {
        return visitor().get("/api/v1/feeds/related?item=" + item);
    }

    List<String> titles(Object item) {
        return feed(item).each("/title");
    }
}
