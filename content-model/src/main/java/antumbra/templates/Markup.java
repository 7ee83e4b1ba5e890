package antumbra.templates;

import antumbra.editors.MarkupText;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An object that is written as HTML, without escaping. */
@FunctionalInterface
@API(status = API.Status.INTERNAL)
public interface Markup extends TemplateObject {
    String html();

    @Override
    default String text() {
        return MarkupText.of(html());
    }

    @Override
    default @Nullable Object get(String name, Arguments arguments) {
        return name.equals("text") ? text() : null;
    }
}
