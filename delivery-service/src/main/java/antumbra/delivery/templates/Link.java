package antumbra.delivery.templates;

import antumbra.templates.Arguments;
import antumbra.templates.TemplateObject;
import org.jspecify.annotations.Nullable;

/** One link of a link picker. */
record Link(String url, String name, @Nullable String target) implements TemplateObject {
    @Override
    public @Nullable Object get(String member, Arguments arguments) {
        return switch (member) {
            case "url" -> url;
            case "name" -> name;
            case "target" -> target;
            default -> null;
        };
    }

    @Override
    public String text() {
        return name;
    }
}
