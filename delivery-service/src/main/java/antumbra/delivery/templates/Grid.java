package antumbra.delivery.templates;

import antumbra.templates.Arguments;
import antumbra.templates.Markup;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Block Grid, the areas of one of its blocks, or one such area.
 *
 * @param items blocks or areas
 */
record Grid(
        TemplateContext context, String alias, int columns, int columnSpan, int rowSpan, List<? extends Markup> items)
        implements Markup {
    @Override
    public @Nullable Object get(String name, Arguments arguments) {
        return switch (name) {
            case "alias" -> alias;
            case "columns" -> columns;
            case "columnSpan" -> columnSpan;
            case "rowSpan" -> rowSpan;
            case "items" -> items;
            default ->
                items.stream()
                        .filter(item ->
                                item instanceof Grid area && area.alias().equals(name))
                        .findFirst()
                        .orElse(null);
        };
    }

    @Override
    public String html() {
        return context.render("grid", Map.of("grid", this));
    }
}
