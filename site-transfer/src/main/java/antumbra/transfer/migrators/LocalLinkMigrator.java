package antumbra.transfer.migrators;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.schema.DataType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Rich text's links from before Umbraco 15, by UDI, become links by GUID with a type. Nothing else of the markup changes. */
@API(status = API.Status.INTERNAL)
public final class LocalLinkMigrator extends PropertyMigrator {
    private static final Pattern LINK = Pattern.compile(
            "href=([\"'])/?(?:\\{|%7B)localLink:umb://(document|media)/(\\p{XDigit}{32})(?:}|%7D)([^\"']{0,2000})\\1",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern BLOCK =
            Pattern.compile("data-content-udi=\"umb://element/(\\p{XDigit}{32})\"", Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBERED = Pattern.compile("localLink:\\d{1,10}(?=}|%7D)", Pattern.CASE_INSENSITIVE);
    private static final Pattern MACRO = Pattern.compile("<\\?UMBRACO_MACRO", Pattern.CASE_INSENSITIVE);

    public LocalLinkMigrator() {
        super("", "");
    }

    /** The form changed and the editor's alias did not. */
    @Override
    public boolean applies(@Nullable String exported, DataType target) {
        return target.editor().matches("(?i)Umbraco\\.(?:RichText|TinyMCE)");
    }

    @Override
    public JsonNode migrate(JsonNode value, DataType target, Migration migration) {
        JsonNode json = Json.unwrap(value);
        JsonNode markup = json.has("markup") ? json.get("markup") : value;
        if (!markup.isTextual()) {
            return value;
        }
        MACRO.matcher(markup.asText()).results().forEach(macro -> migration.omit("macros in rich text"));
        NUMBERED.matcher(markup.asText())
                .results()
                .forEach(link -> migration.warn(
                        "the link " + link.group() + " names a page by a number that the export does not explain."));
        String linked = LINK.matcher(markup.asText())
                .replaceAll(link -> "href=$1/{localLink:" + Ids.parse(link.group(3)) + "}$4$1 type=\""
                        + link.group(2).toLowerCase(Locale.ROOT) + "\"");
        String current =
                BLOCK.matcher(linked).replaceAll(block -> "data-content-key=\"" + Ids.parse(block.group(1)) + "\"");
        return json.has("markup") ? json.<ObjectNode>deepCopy().put("markup", current) : TextNode.valueOf(current);
    }
}
