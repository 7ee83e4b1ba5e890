package antumbra.delivery.templates;

import static java.util.Objects.requireNonNull;

import antumbra.delivery.links.Links;
import antumbra.editors.Block;
import antumbra.editors.Delivery;
import antumbra.editors.Markdown;
import antumbra.editors.RichTextEditor;
import antumbra.editors.RichTextOptions;
import antumbra.editors.Scalar;
import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.media.MediaUrls;
import antumbra.model.Dates;
import antumbra.model.Json;
import antumbra.model.Urls;
import antumbra.schema.DataType;
import antumbra.templates.Arguments;
import antumbra.templates.Markup;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns stored values into what templates work with. Each goes through its editor as for the Delivery API, with objects
 * in place of references, so a site's own editors need nothing more.
 */
record Values(TemplateContext context, String culture) implements Delivery {
    private static final String OBJECT = "$object";

    /** As sanitised markup has them: empty, and with no angle bracket in an attribute. */
    private static final Pattern BLOCK_TAG = Pattern.compile("<(umb-rte-block(?:-inline)?)( [^>]*+)?></\\1>");

    private static final Pattern BLOCK_ID = Pattern.compile(" data-content-id=\"([^\"]*)\"");
    private static final RichTextEditor RICH_TEXT = new RichTextEditor();

    /** Null for a value that holds nothing. */
    @Nullable
    Object of(JsonNode stored, DataType type) {

        JsonNode json = context.services.editors.deliver(stored, type, this);
        if (json.isNull()) {
            return null;
        }
        Object value = switch (type.editor().toLowerCase(Locale.ROOT).replace("umbraco.", "")) {
            case "richtext", "tinymce" -> richText(json);
            case "markdowneditor" ->
                richText(RICH_TEXT.deliver(Json.object().put("markup", Markdown.html(json.asText())), type, this));
            case "blocklist" -> plain(json.path("items"));
            case "blockgrid" ->
                new Grid(context, "", json.path("gridColumns").asInt(), 1, 1, placed(json.path("items")));
            case "multiurlpicker" -> json.valueStream().map(Values::link).toList();
            case "mediapicker3", "mediapicker" ->
                plain(json.size() == 1 && !type.isOn("multiple") ? json.get(0) : json);
            case "uploadfield" -> upload(json.asText(), Framing.NONE);
            case "imagecropper" -> upload(json.path("url").asText(), Framing.of(json));
            case "memberpicker" -> null;
            case "antumbra.raw" ->
                isRichText(json, type)
                        ? richText(RICH_TEXT.deliver(
                                json.isObject() ? json : Json.object().set("markup", json), type, this))
                        : plain(json);
            default ->
                context.services.editors.scalarKind(type) == Scalar.Kind.DATE && json.isTextual()
                        ? Dates.parse(json.asText())
                        : plain(json);
        };
        return value instanceof List<?> list && list.isEmpty() ? null : value;
    }

    /** A package's own rich text editor, which an import keeps as a raw value. */
    private static boolean isRichText(JsonNode json, DataType type) {
        return (json.isTextual() || json.path("markup").isTextual())
                && type.setting("exportedEditor")
                        .asText()
                        .toLowerCase(Locale.ROOT)
                        .contains("richtext");
    }

    static @Nullable Object plain(JsonNode json) {
        if (json.has(OBJECT)) {
            return json.get(OBJECT) instanceof POJONode held ? held.getPojo() : null;
        }
        if (json.isArray()) {
            return json.valueStream()
                    .map(Values::plain)
                    .filter(Objects::nonNull)
                    .toList();
        }
        if (json.isObject()) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            json.properties().forEach(member -> members.put(member.getKey(), plain(member.getValue())));
            return members;
        }
        if (json.isIntegralNumber() && json.canConvertToInt()) {
            return json.intValue();
        }
        return json.isNumber() ? json.numberValue() : json.isBoolean() ? json.booleanValue() : json.textValue();
    }

    private List<BlockObject> placed(JsonNode items) {
        return items.valueStream()
                .map(item -> {
                    List<Grid> areas = item.path("areas")
                            .valueStream()
                            .map(area -> {
                                int span = area.path("columnSpan").asInt();
                                return new Grid(
                                        context,
                                        area.path("alias").asText(),
                                        span,
                                        span,
                                        area.path("rowSpan").asInt(),
                                        placed(area.path("items")));
                            })
                            .toList();
                    return ((BlockObject) requireNonNull(plain(item)))
                            .placed(
                                    item.path("columnSpan").asInt(),
                                    item.path("rowSpan").asInt(),
                                    new Grid(
                                            context,
                                            "",
                                            item.path("areaGridColumns").asInt(),
                                            1,
                                            1,
                                            areas));
                })
                .toList();
    }

    private static Link link(JsonNode link) {
        String url = link.hasNonNull("route")
                ? Urls.withSuffix(
                        link.at("/route/path").asText(),
                        link.path("queryString").asText(""))
                : link.path("url").asText();
        return new Link(url, link.path("title").asText(url), link.path("target").textValue());
    }

    private @Nullable Object upload(String url, Framing framing) {
        String prefix = mediaUrls().prefix() + "/";
        return url.startsWith(prefix)
                ? MediaObject.of(context, context.site.media().withFile(url.substring(prefix.length())), framing)
                : url;
    }

    private static Markup richText(JsonNode json) {
        String markup = json.path("markup").asText();
        List<BlockObject> blocks = json.path("blocks")
                .valueStream()
                .map(block -> (BlockObject) plain(block))
                .toList();
        return () -> markup.contains("<umb-rte-block") ? withBlocks(markup, blocks) : markup;
    }

    private static String withBlocks(String markup, List<BlockObject> blocks) {
        Map<Object, BlockObject> unused = new HashMap<>();
        blocks.forEach(block -> unused.put(requireNonNull(block.get("id", Arguments.NONE)), block));
        StringJoiner html = new StringJoiner("");
        int copied = 0;
        for (Matcher tag = BLOCK_TAG.matcher(markup); tag.find(); copied = tag.end()) {
            Matcher id = BLOCK_ID.matcher(tag.group());
            BlockObject block = id.find() ? unused.remove(id.group(1)) : null;
            html.add(markup.substring(copied, tag.start())).add(block == null ? "" : block.html());
        }
        return html.add(markup.substring(copied)).toString();
    }

    private static @Nullable ObjectNode holding(@Nullable Object object) {
        return object == null ? null : Json.object().putPOJO(OBJECT, object);
    }

    @Override
    public @Nullable ObjectNode media(UUID item, Framing own) {
        return holding(MediaObject.of(context, context.site.media().item(item), own));
    }

    @Override
    public @Nullable FileLink file(UUID id) {
        Media item = context.site.media().item(id);
        MediaFile file = item == null ? null : item.file();
        return item == null || file == null || file.key() == null
                ? null
                : new FileLink(
                        id,
                        item.name(),
                        context.site.media().type(item).alias(),
                        mediaUrls().prefix() + "/" + Links.escaped(file.path()));
    }

    @Override
    public MediaUrls mediaUrls() {
        return context.services.mediaUrls;
    }

    @Override
    public @Nullable JsonNode reference(UUID document) {
        return holding(context.page(document, culture));
    }

    @Override
    public @Nullable Destination destination(UUID document, @Nullable String language) {
        String known = language == null ? culture : context.site.schema().culture(language);
        PageObject page = known == null ? null : context.page(document, known);
        return page == null
                ? null
                : new Destination(
                        document, page.text(), page.type.alias(), Json.object().put("path", page.url()));
    }

    @Override
    public @Nullable ObjectNode block(Block block) {
        return block.isShownIn(culture) ? holding(BlockObject.of(context, culture, block)) : null;
    }

    @Override
    public void unfolded(long characters) {
        context.rendering.read(characters);
    }

    @Override
    public RichTextOptions richText() {
        return context.services.richText;
    }
}
