package antumbra.delivery.templates;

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
        TemplateContext context = holder.context;
        PropertyType property = context.site.schema().property(holder.type, alias);
        if (property == null) {
            return List.of();
        }
        DataType type = context.site.schema().dataTypeOf(property);
        List<Block> blocks = context.services.editors.blocks(holder.stored(property), type);
        if (!blocks.isEmpty() && !type.holdsFeedSettings()) {
            throw new FeedFailure("The data type of " + property.alias() + " lacks the setting "
                    + DataType.FEED_SETTINGS + ", which keeps its blocks from the public.");
        }
        return blocks.stream()
                .filter(block -> block.isShownIn(context.culture))
                .map(block -> {
                    BlockObject known = BlockObject.of(context, context.culture, block);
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
        Schema schema = block.context.site.schema();
        PropertyType property = schema.property(block.type, alias);
        return property == null
                ? NullNode.getInstance()
                : block.context.services.editors.readOrNull(block.stored(property), schema.dataTypeOf(property));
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
