package antumbra.templates;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Something that a template can ask by name. Nothing is found by reflection, so this is all that a template reaches. */
@API(status = API.Status.INTERNAL)
public interface TemplateObject {
    /** Text, a number, a switch, a date, a list, a map or another such object; null if there is nothing by that name. */
    @Nullable
    Object get(String name, Arguments arguments);

    /** What is written, escaped, where a template names the object itself. */
    default String text() {
        return "";
    }
}
