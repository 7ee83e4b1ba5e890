package antumbra.delivery.templates;

import antumbra.editors.Block;
import antumbra.editors.Element;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.templates.Arguments;
import antumbra.templates.Markup;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A block, or its settings. It is written by the partial of its type, or else by the theme's. */
final class BlockObject extends Item implements Markup {
    private static final Set<String> MEMBERS = Set.of("id", "settings", "areas", "columnSpan", "rowSpan");

    private final Element element;
    private final String culture;
    private final @Nullable BlockObject settings;
    private @Nullable Grid areas;
    private int columnSpan = 1;
    private int rowSpan = 1;

    private BlockObject(
            TemplateContext context,
            ContentType type,
            String culture,
            Element element,
            @Nullable BlockObject settings) {
        super(context, type, culture);
        this.element = element;
        this.culture = culture;
        this.settings = settings;
    }

    /** Null if its type is gone. */
    static @Nullable BlockObject of(TemplateContext context, String culture, Block block) {
        return of(context, culture, block.content(), of(context, culture, block.settings(), null));
    }

    private static @Nullable BlockObject of(
            TemplateContext context, String culture, @Nullable Element element, @Nullable BlockObject settings) {
        ContentType type = element == null ? null : context.site.schema().contentType(element.type());
        return element == null || type == null ? null : new BlockObject(context, type, culture, element, settings);
    }

    UUID key() {
        return element.key();
    }

    /** The feed that its {@code sources} and {@code merger} are for, if it has a property that names one. */
    @Nullable
    String feedName() {
        if (context.site.schema().property(type, "feedName") == null) {
            return null;
        }
        return value("feedName") instanceof String name ? name.strip() : "related";
    }

    @Override
    @Nullable
    FeedPlace place() {
        return context.current == null ? null : new FeedPlace(context, context.current, this);
    }

    /** Puts it in a grid. */
    BlockObject placed(int columns, int rows, Grid inside) {
        columnSpan = columns;
        rowSpan = rows;
        areas = inside.items().isEmpty() ? null : inside;
        return this;
    }

    @Override
    Set<String> members() {
        return MEMBERS;
    }

    @Override
    @Nullable
    Object own(String name, Arguments arguments) {
        return switch (name) {
            case "id" -> element.key().toString();
            case "settings" -> settings;
            case "areas" -> areas;
            case "columnSpan" -> columnSpan;
            default -> rowSpan;
        };
    }

    @Override
    JsonNode stored(PropertyType property) {
        return element.value(property, culture, null, context.site.schema().defaultCulture());
    }

    @Override
    public String html() {
        String own = "blocks/" + type.alias();
        return context.render(context.hasTemplate(own) ? own : "block", Map.of("block", this), place());
    }
}
