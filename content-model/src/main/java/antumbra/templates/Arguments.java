package antumbra.templates;

import antumbra.model.Rejection;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a template passed to a method. */
@API(status = API.Status.INTERNAL)
public record Arguments(String method, List<@Nullable Object> values) {
    public static final Arguments NONE = new Arguments("", List.of());

    public int count() {
        return values.size();
    }

    public @Nullable Object value(int index) {
        if (index >= values.size()) {
            throw new TemplateFailure(method + " needs " + (index + 1) + (index == 0 ? " argument." : " arguments."));
        }
        return values.get(index);
    }

    public String text(int index) {
        return TextMethods.text(value(index));
    }

    /** A whole number from 0. */
    public int number(int index) {
        String text = text(index);
        if (!text.matches("\\d{1,9}")) {
            throw new TemplateFailure(method + " needs a whole number from 0, but got " + Rejection.quote(text) + ".");
        }
        return Integer.parseInt(text);
    }
}
