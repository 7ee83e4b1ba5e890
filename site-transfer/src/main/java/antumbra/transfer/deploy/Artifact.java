package antumbra.transfer.deploy;

import antumbra.content.Outline;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.transfer.export.Fields;
import antumbra.transfer.export.Findings;
import antumbra.transfer.migrators.JsonMigrator;
import antumbra.transfer.zip.ZippedFile;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A .uda file, or an object within one. Members match in any letter case, and an absent one has its default. */
record Artifact(String file, JsonNode json, Findings findings) implements Fields {
    /** The member that says that Antumbra wrote the artifact, and in which version of its format. */
    static final String FORMAT_MEMBER = "__antumbra";

    static final int FORMAT = 1;

    private static final int MAX_NESTING = 500;
    /** Bounds the tree, which takes many times the room of its text. */
    private static final int MAX_TOKENS = 8_000_000;

    private static final ObjectReader READER = reader();

    private static ObjectReader reader() {
        ObjectMapper mapper = Json.MAPPER.copy();
        mapper.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_NESTING)
                        .maxTokenCount(MAX_TOKENS)
                        .maxStringLength(Integer.MAX_VALUE)
                        .build());
        return mapper.reader()
                .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .withFeatures(
                        com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_TRAILING_COMMA,
                        com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_JAVA_COMMENTS);
    }

    /** Null if it is too faulty to read. */
    static @Nullable Artifact read(ZippedFile file, Iterable<JsonMigrator> migrators, Findings findings) {
        try {
            JsonNode json = READER.readTree(Texts.decode(file.bytes()));
            Artifact artifact = new Artifact(file.path(), json, findings);
            if (!(json instanceof ObjectNode object) || artifact.entity().isEmpty()) {
                throw Rejection.invalid(file.path(), "expected an artifact: a JSON object with a Udi.");
            }
            if (artifact.member(FORMAT_MEMBER).asInt() > FORMAT) {
                throw Rejection.invalid(
                        file.path(),
                        "it has format " + artifact.text(FORMAT_MEMBER) + ", and this version of Antumbra reads up to "
                                + FORMAT + "; upgrade.");
            }
            if (!artifact.isExact()) {
                migrators.forEach(migrator -> migrator.apply(artifact.entity(), object));
            }
            // A configuration has its own rule for a NUL.
            for (Map.Entry<String, JsonNode> member : json.properties()) {
                if (!member.getKey().equalsIgnoreCase("Configuration")) {
                    Texts.check(file.path() + ": " + member.getKey(), member.getValue());
                }
            }
            return artifact;
        } catch (JsonProcessingException malformed) {
            findings.error(
                    file.path(),
                    (malformed.getLocation() == null
                                    ? "the file"
                                    : "line " + malformed.getLocation().getLineNr())
                            + " is not well-formed JSON within the limits: " + malformed.getOriginalMessage());
        } catch (Rejection unfit) {
            findings.error(unfit);
        }
        return null;
    }

    /** Deploy's own: the SHA-1 of the compact JSON, without the members that say nothing of the item. */
    static String checksum(JsonNode json) {
        ObjectNode copy = (ObjectNode) json.deepCopy();
        try {
            return HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-1")
                            .digest(Json.bytes(copy.remove(List.of("Dependencies", "__version", "OnlyIfAbsent")))));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    String entity() {
        return Udis.entity(text("Udi"));
    }

    boolean isExact() {
        return member(FORMAT_MEMBER).isInt();
    }

    /** The item's own key. Nothing can stand in for it, so this throws. */
    UUID key() {
        UUID key = Udis.id(text("Udi"));
        if (key == null || key.equals(Outline.NO_PARENT)) {
            throw Rejection.invalid(
                    file, "Udi: expected one with a GUID, but got " + Rejection.quote(text("Udi")) + ".");
        }
        return key;
    }

    JsonNode member(String name) {
        return Json.member(json, name);
    }

    Artifact child(String name) {
        return new Artifact(file, member(name), findings);
    }

    List<Artifact> list(String name) {
        return member(name)
                .valueStream()
                .map(entry -> new Artifact(file, entry, findings))
                .toList();
    }

    /** The first of the members that is not blank, as it is written; or nothing. */
    String text(String... names) {
        return Stream.of(names)
                .map(name -> member(name).asText(""))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
    }

    @Nullable
    String optional(String... names) {
        return text(names).isEmpty() ? null : text(names);
    }

    boolean flag(String name) {
        return flag(name, text(name));
    }

    @Nullable
    Instant date(String name) {
        return date(name, text(name));
    }

    /** Null where there is none, or it names a root. */
    @Nullable
    UUID reference(String name) {
        String udi = text(name);
        UUID id = Udis.id(udi);
        if (id == null && !udi.isEmpty() && !udi.matches("umb://[a-z-]+/?")) {
            expected(name, "a UDI", udi);
        }
        return Outline.NO_PARENT.equals(id) ? null : id;
    }

    List<UUID> references(String name) {
        return member(name)
                .valueStream()
                .flatMap(udi -> Stream.ofNullable(Udis.id(udi.asText())))
                .toList();
    }

    List<String> texts(String name) {
        return member(name).valueStream().map(JsonNode::asText).toList();
    }
}
