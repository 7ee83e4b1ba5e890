package antumbra.delivery.scene;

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
            Scene scene, ContentType type, String culture, Element element, @Nullable BlockObject settings) {
        super(scene, type, culture);
        this.element = element;
        this.culture = culture;
        this.settings = settings;
    }

    /** Null if its type is gone. */
    static @Nullable BlockObject of(Scene scene, String culture, Block block) {
        return of(scene, culture, block.content(), of(scene, culture, block.settings(), null));
    }

    private static @Nullable BlockObject of(
            Scene scene, String culture, @Nullable Element element, @Nullable BlockObject settings) {
        ContentType type = element == null ? null : scene.site.schema().contentType(element.type());
        return element == null || type == null ? null : new BlockObject(scene, type, culture, element, settings);
    }

    UUID key() {
        return element.key();
    }

    /** The feed that its {@code sources} and {@code merger} are for, if it has a property that names one. */
    @Nullable
    String feedName() {
        if (scene.site.schema().property(type, "feedName") == null) {
            return null;
        }
        return value("feedName") instanceof String name ? name.strip() : "related";
    }

    @Override
    @Nullable
    FeedPlace place() {
        return scene.current == null ? null : new FeedPlace(scene, scene.current, this);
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
        return element.value(property, culture, null, scene.site.schema().defaultCulture());
    }

    @Override
    public String html() {
        String own = "blocks/" + type.alias();
        return scene.render(scene.hasTemplate(own) ? own : "block", Map.of("block", this), place());
    }
}
