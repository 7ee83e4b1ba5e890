package antumbra.delivery.scene;

import static java.util.Objects.requireNonNullElse;

import antumbra.editors.Block;
import antumbra.feeds.FeedFailure;
import antumbra.feeds.SettingsBlock;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.templates.Arguments;
import antumbra.templates.TemplateObject;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored block, as a feed's factories read it. */
record BlockSettings(BlockObject block) implements SettingsBlock {
    /** The blocks in one of a page's or a block's lists of settings. */
    static List<SettingsBlock> in(Item holder, String alias) {
        Scene scene = holder.scene;
        PropertyType property = scene.site.schema().property(holder.type, alias);
        if (property == null) {
            return List.of();
        }
        DataType type = scene.site.schema().dataTypeOf(property);
        List<Block> blocks = scene.services.editors.blocks(holder.stored(property), type);
        if (!blocks.isEmpty() && !type.holdsFeedSettings()) {
            throw new FeedFailure("The data type of " + property.alias() + " lacks the setting "
                    + DataType.FEED_SETTINGS + ", which keeps its blocks from the public.");
        }
        return blocks.stream()
                .filter(block -> block.isShownIn(scene.culture))
                .map(block -> {
                    BlockObject known = BlockObject.of(scene, scene.culture, block);
                    return known == null
                            ? SettingsBlock.of(block.content().type().toString(), Map.of())
                            : new BlockSettings(known);
                })
                .toList();
    }

    @Override
    public String type() {
        return block.type.alias();
    }

    @Override
    public String name() {
        return requireNonNullElse(text("name"), block.type.name());
    }

    @Override
    public JsonNode value(String alias) {
        Schema schema = block.scene.site.schema();
        PropertyType property = schema.property(block.type, alias);
        return property == null
                ? NullNode.getInstance()
                : block.scene.services.editors.readOrNull(block.stored(property), schema.dataTypeOf(property));
    }

    @Override
    public List<SettingsBlock> blocks(String alias) {
        return in(block, alias);
    }

    @Override
    public @Nullable String url(String alias) {
        Object value = block.value(alias);
        return (value instanceof List<?> several ? several.get(0) : value) instanceof TemplateObject target
                ? (String) target.get("url", Arguments.NONE)
                : null;
    }
}
