package antumbra.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The management API, in an editor's words. JSON is written as for {@link Http#json}, and a refusal is an {@link AssertionError}. Each change returns its position. */
@API(status = API.Status.STABLE)
public record Editor(Http api) {
    public static final String MEDIA = "/api/v1/media/";
    public static final String DOCUMENTS = "/api/v1/documents/";

    /** A document type whose properties are given as {@code alias:Editor}, the editor without its "Umbraco.". */
    public String type(String... properties) {
        String alias = "t" + UUID.randomUUID().toString().substring(0, 8);
        String list = Stream.of(properties)
                .map(property -> "{'alias':'%s','editor':'Umbraco.%s'}".formatted((Object[]) property.split(":", -1)))
                .collect(Collectors.joining(","));
        api.post("/api/v1/document-types", "{'alias':'%s','properties':[%s]}", alias, list)
                .ok();
        return alias;
    }

    /** A type with the given options, such as {@code 'variesByCulture':true}, and properties in the API's own form. */
    public String typeWith(String options, String properties, Object... arguments) {
        String alias = "t" + UUID.randomUUID().toString().substring(0, 8);
        api.post(
                        "/api/v1/document-types",
                        "{'alias':'" + alias + "'," + (options.isEmpty() ? "" : options + ",") + "'properties':["
                                + properties + "]}",
                        arguments)
                .ok();
        return alias;
    }

    public ObjectNode readType(String alias) {
        return (ObjectNode) api.get("/api/v1/document-types/" + alias).ok();
    }

    /** Reads a type, changes it and puts it back. */
    public Http.Reply changeType(String alias, Consumer<ObjectNode> change) {
        ObjectNode type = readType(alias);
        change.accept(type);
        return api.send("PUT", "/api/v1/document-types/" + alias, type);
    }

    /** A Block List of one block, whose values are given as {@code {'alias':…,'value':…}} entries. */
    public String block(String elementType, String values) {
        return "{'layout':{'Umbraco.BlockList':[{'contentKey':'%1$s'}]},'contentData':[{'key':'%1$s','contentTypeKey':'%2$s','values':[%3$s]}]}"
                .formatted(
                        UUID.nameUUIDFromBytes(elementType.getBytes(UTF_8)),
                        readType(elementType).get("id").asText(),
                        values);
    }

    public long translate(UUID id, String culture, String name, String values) {
        return api.send("PATCH", DOCUMENTS + id, Map.of("culture", culture, "name", name, "values", Http.json(values)))
                .position();
    }

    public long bind(UUID id, String domains, Object... arguments) {
        return api.put(DOCUMENTS + id + "/domains", "{'domains':[" + domains + "]}", arguments)
                .position();
    }

    public long protect(UUID id, boolean restricted) {
        return api.put(DOCUMENTS + id + "/protection", "{'protected':%s}", restricted)
                .position();
    }

    public UUID create(String type, @Nullable UUID parent, String name, String values, Object... arguments) {
        ObjectNode body = Http.JSON
                .createObjectNode()
                .put("contentType", type)
                .put("name", name)
                .putPOJO("parentId", parent);
        body.set("values", Http.json(values, arguments));
        return UUID.fromString(
                api.send("POST", "/api/v1/documents", body).ok().get("id").asText());
    }

    /** Creates and publishes. */
    public UUID page(String type, @Nullable UUID parent, String name, String values, Object... arguments) {
        UUID id = create(type, parent, name, values, arguments);
        publish(id);
        return id;
    }

    public long save(UUID id, String values, Object... arguments) {
        return api.send("PATCH", DOCUMENTS + id, Map.of("values", Http.json(values, arguments)))
                .position();
    }

    public long rename(UUID id, String name) {
        return api.send("PATCH", DOCUMENTS + id, Map.of("name", name)).position();
    }

    public long publish(UUID id) {
        return act(id, "publish", "{}");
    }

    public long saveAndPublish(UUID id, String values, Object... arguments) {
        save(id, values, arguments);
        return publish(id);
    }

    public long publishBranch(UUID id) {
        return act(id, "publish", "{'descendants':true}");
    }

    public long move(UUID id, UUID parent) {
        return act(id, "move", "{'parentId':'%s'}", parent);
    }

    public long act(UUID id, String action, String options, Object... arguments) {
        return api.post(DOCUMENTS + id + "/" + action, options, arguments).position();
    }

    public long delete(UUID id) {
        return api.delete(DOCUMENTS + id).position();
    }

    public Http.Reply offerSiteFile(String path, String text) {
        return api.send("PUT", "/api/v1/files/" + path, Map.of("text", text));
    }

    public long siteFile(String path, String text) {
        return offerSiteFile(path, text).position();
    }

    public JsonNode read(UUID id) {
        return api.get(DOCUMENTS + id).ok();
    }

    public JsonNode cluster() {
        return api.get("/api/v1/cluster").ok();
    }

    public long head() {
        return cluster().get("head").asLong();
    }

    /** A node's line in the cluster status; a missing node if it has none. */
    public JsonNode status(TestNode node) {
        for (JsonNode line : cluster().get("nodes")) {
            if (line.get("name").asText().equals(node.name())) {
                return line;
            }
        }
        return MissingNode.getInstance();
    }

    /** An item of the media library, and where its file is served. */
    public record MediaItem(UUID id, String url, long position) {
        public String route() {
            return MEDIA + id;
        }
    }

    public @Nullable UUID folder(@Nullable UUID parent, String name) {
        return UUID.fromString(api.send(
                        "POST",
                        "/api/v1/media",
                        Http.JSON.createObjectNode().put("name", name).putPOJO("parentId", parent))
                .ok()
                .get("id")
                .asText());
    }

    public Http.Reply offerFile(@Nullable UUID folder, String fileName, Object content) {
        return api.with("Content-Type", "application/octet-stream")
                .send(
                        "POST",
                        MEDIA + "uploads?fileName=" + Http.encode(fileName)
                                + (folder == null ? "" : "&parentId=" + folder),
                        content);
    }

    public MediaItem addFile(@Nullable UUID folder, String fileName, Object content) {
        return Http.JSON.convertValue(offerFile(folder, fileName, content).ok(), MediaItem.class);
    }

    public byte[] export(String query) {
        Http.Reply reply = api.get("/api/v1/export" + query);
        if (reply.status() != 200) {
            throw new AssertionError("HTTP " + reply.status() + ": " + reply.text());
        }
        return reply.bytes();
    }

    /** Imports a zip that must go in. */
    public JsonNode imported(byte[] zip, String query) {
        JsonNode report = importZip(zip, query);
        if (!report.get("state").asText().equals("done")) {
            throw new AssertionError("The import failed: " + report);
        }
        return report;
    }

    public Http.Reply upload(byte[] zip, String query) {
        return api.with("Content-Type", "application/zip").send("POST", "/api/v1/imports" + query, zip);
    }

    /** Imports a zip and returns the finished report. */
    public JsonNode importZip(byte[] zip, String query) {
        String status = "/api/v1/imports/" + upload(zip, query).ok().get("id").asText();
        return await().atMost(Duration.ofMinutes(30))
                .pollInterval(Duration.ofMillis(100))
                .until(
                        () -> api.get(status).ok(),
                        report -> !report.get("state").asText().equals("running"));
    }
}
