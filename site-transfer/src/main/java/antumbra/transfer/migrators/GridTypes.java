package antumbra.transfer.migrators;

import antumbra.editors.RawEditor;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Texts;
import antumbra.schema.BuiltInSchema;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import java.util.ArrayList;
import java.util.List;

/** The element types that a legacy Grid becomes. Their keys follow from their aliases, so all grids of a site share them. */
final class GridTypes {
    static final String LAYOUT = "gridLayout_";
    static final String ROW = "gridRow_";

    static final DataType RAW = new DataType(
            Ids.derive("data-type", RawEditor.ALIAS), RawEditor.ALIAS, RawEditor.ALIAS, null, null, Json.object());

    static final ContentType RICH_TEXT = element("gridEditor_rte", "Rich text", "rte:Richtext editor");
    static final ContentType HEADLINE = element("gridEditor_headline", "Headline", "headline:Textstring");
    static final ContentType QUOTE = element("gridEditor_quote", "Quote", "quote:Textarea");
    static final ContentType MEDIA = element(
            "gridEditor_media", "Image", "media:Image Media Picker", "altText:Textstring", "caption:Textstring");
    static final ContentType EMBED = element("gridEditor_embed", "Embed", "embed:Richtext editor", "url:Textstring");

    /** A macro, or an editor of the site's own. */
    static final ContentType OTHER = element("gridEditor_other", "Other editor", "editor:Textstring", "value:");

    static final ContentType SETTINGS = element("gridSettings_row", "Row settings", "config:", "styles:", "areas:");

    static final List<ContentType> EDITORS = List.of(RICH_TEXT, HEADLINE, QUOTE, MEDIA, EMBED, OTHER);

    private GridTypes() {}

    /** The type of a layout or a row, which has areas and no properties. */
    static ContentType container(String prefix, String name) {
        return element(prefix + Texts.camelCase(name), name.isBlank() ? prefix : name);
    }

    /** @param properties each an alias and the name of a built-in data type, or of none for a raw value */
    private static ContentType element(String alias, String name, String... properties) {
        List<PropertyType> own = new ArrayList<>();
        for (String property : properties) {
            String[] parts = property.split(":", -1);
            own.add(new PropertyType(
                    Ids.derive("property", alias + "/" + parts[0]),
                    parts[0],
                    parts[0],
                    null,
                    (parts[1].isEmpty() ? RAW : BuiltInSchema.dataType(parts[1])).id(),
                    null,
                    own.size(),
                    false,
                    false,
                    false,
                    null,
                    null,
                    null,
                    List.of()));
        }
        return new ContentType(
                Ids.derive("grid", alias),
                alias,
                name,
                ContentType.Kind.ELEMENT,
                null,
                null,
                "Grid",
                false,
                false,
                false,
                List.of(),
                List.of(),
                List.of(),
                own,
                null,
                List.of());
    }
}
