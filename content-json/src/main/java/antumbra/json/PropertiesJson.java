package antumbra.json;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.PropertyValue;
import antumbra.editors.Block;
import antumbra.editors.Delivery;
import antumbra.editors.Element;
import antumbra.editors.PropertyEditors;
import antumbra.editors.RichTextOptions;
import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaUrls;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.site.Page;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@code properties} of pages, blocks and media, as far as {@code expand} and {@code fields} ask. */
final class PropertiesJson {
    /** About what a reference or a block takes besides its values. */
    private static final int ENVELOPE_BYTES = 300;

    private static final int MAX_REMEMBERED_BYTES = 256 << 10;

    private record Key(Object item, String culture, PropertySpec expand, PropertySpec fields) {}

    private record Rendered(ObjectNode json, long cost) {}

    private final ContentJson pages;
    private final ContentSource site;
    private final PropertyEditors editors;
    private final RichTextOptions richText;
    private final MediaJson media;
    private final Budget budget;

    /** Pickers that point at each other reach the same page again and again; it is rendered once, and paid for each time. */
    private final Map<Key, Rendered> expanded = new HashMap<>();

    PropertiesJson(ContentJson pages, MediaJson media, ContentSource site, DeliveryFormat format) {
        this.pages = pages;
        this.media = media;
        this.site = site;
        budget = new Budget(site::provesHeavy);
        editors = format.editors;
        richText = format.richText();
    }

    ObjectNode of(Media item, String culture, PropertySpec expand, PropertySpec fields) {
        ContentSource.StoredValues values = site.values(item);
        ContentType type = media.type(item);
        budget.read(values.bytes());
        ObjectNode json = properties(
                type,
                new Level(culture, expand, fields, 0),
                property -> PropertyValue.pick(values.all(), site.schema(), type, property, culture, null));
        json.properties().removeIf(property -> property.getKey().startsWith("umbraco"));
        return json;
    }

    ObjectNode of(Page page, PropertySpec expand, PropertySpec fields) {
        ContentSource.StoredValues values = site.values(page);
        if (values == null) {
            return Json.object();
        }
        budget.read(values.bytes());
        return properties(
                page.type(),
                new Level(page.culture(), expand, fields, 0),
                property -> PropertyValue.pick(
                        values.all(), site.schema(), page.type(), property, page.culture(), site.segment()));
    }

    private ObjectNode ofPicked(Object item, Level level, Supplier<ObjectNode> render) {
        Key key = new Key(item, level.culture(), level.expand(), level.fields());
        Rendered known = expanded.get(key);
        if (known != null) {
            budget.spend(known.cost());
            return known.json();
        }
        long before = budget.spent();
        ObjectNode json = render.get();
        long cost = budget.spent() - before;
        if (cost < MAX_REMEMBERED_BYTES) {
            expanded.put(key, new Rendered(json, cost));
        }
        return json;
    }

    /** @param nesting how many blocks lie around these properties */
    private record Level(String culture, PropertySpec expand, PropertySpec fields, int nesting) {}

    private ObjectNode properties(ContentType type, Level level, Function<PropertyType, JsonNode> stored) {
        ObjectNode json = Json.object();
        for (PropertyType property : site.schema().properties(type)) {
            PropertySpec fields = level.fields().named().isEmpty()
                    ? PropertySpec.BARE
                    : level.fields().beneath(property.alias());
            if (fields != null) {
                PropertySpec expand = level.expand().beneath(property.alias());
                Level beneath = new Level(
                        level.culture(), requireNonNullElse(expand, PropertySpec.BARE), fields, level.nesting());
                JsonNode value = stored.apply(property);
                if (level.nesting() == 0) {
                    budget.spend(property.alias().length());
                    budget.spend(value);
                }
                JsonNode delivered =
                        editors.deliver(value, site.schema().dataTypeOf(property), new Within(beneath, expand != null));
                // A long text is as small as it gets, and so is rich text that is one.
                boolean isTree = delivered.isContainerNode() && !delivered.has("markup");
                json.set(
                        property.alias(),
                        isTree && level.nesting() == 0 && budget.isLarge()
                                ? ContentJson.written(delivered)
                                : delivered);
            }
        }
        return json;
    }

    /** What one property's editor is given. */
    private final class Within implements Delivery {
        private final Level level;
        private final boolean expands;

        Within(Level level, boolean expands) {
            this.level = level;
            this.expands = expands;
        }

        @Override
        public @Nullable JsonNode reference(UUID document) {
            Page page = visible(document, level.culture());
            return page == null
                    ? null
                    : pages.reference(
                            page,
                            expands
                                    ? ofPicked(page.id(), level, () -> of(page, level.expand(), level.fields()))
                                    : Json.object());
        }

        @Override
        public @Nullable ObjectNode media(UUID id, Framing own) {
            budget.spend(ENVELOPE_BYTES);
            Media item = site.media(id);
            return item == null
                    ? null
                    : media.picked(
                            item,
                            own,
                            expands
                                    ? ofPicked(
                                            List.of("media", id),
                                            level,
                                            () -> of(item, level.culture(), level.expand(), level.fields()))
                                    : Json.object());
        }

        @Override
        public @Nullable FileLink file(UUID id) {
            budget.spend(ENVELOPE_BYTES);
            Media item = site.media(id);
            return item == null || item.file() == null
                    ? null
                    : new FileLink(id, item.name(), media.type(item).alias(), media.url(item));
        }

        @Override
        public MediaUrls mediaUrls() {
            return media.urls();
        }

        @Override
        public @Nullable Destination destination(UUID document, @Nullable String culture) {
            String language = culture == null ? level.culture() : site.schema().culture(culture);
            Page page = language == null ? null : visible(document, language);
            return page == null
                    ? null
                    : new Destination(page.id(), page.name(), page.type().alias(), pages.route(page));
        }

        private @Nullable Page visible(UUID document, String culture) {
            budget.spend(ENVELOPE_BYTES);
            return site.referable(document, culture);
        }

        @Override
        public @Nullable ObjectNode block(Block block) {
            if (level.nesting() == Block.MAX_NESTING) {
                throw Rejection.invalid("properties", "blocks can be nested at most " + Block.MAX_NESTING + " deep.");
            }
            ObjectNode content = block.isShownIn(level.culture()) ? element(block.content()) : null;
            if (content == null) {
                return null;
            }
            return Json.object()
                    .<ObjectNode>set("content", content)
                    .set("settings", block.settings() == null ? null : element(block.settings()));
        }

        private @Nullable ObjectNode element(Element element) {
            Schema schema = site.schema();
            ContentType type = schema.contentType(element.type());
            if (type == null) {
                return null;
            }
            budget.spend(20L * schema.properties(type).size());
            Level inside = new Level(level.culture(), level.expand(), level.fields(), level.nesting() + 1);
            return Json.object()
                    .put("contentType", type.alias())
                    .put("id", element.key().toString())
                    .set(
                            "properties",
                            properties(
                                    type,
                                    inside,
                                    property -> element.value(
                                            property, level.culture(), site.segment(), schema.defaultCulture())));
        }

        @Override
        public void unfolded(long characters) {
            budget.spend(characters);
        }

        @Override
        public RichTextOptions richText() {
            return richText;
        }
    }
}
