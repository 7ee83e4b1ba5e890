package antumbra.templates;

import io.quarkus.qute.ResolutionContext;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The rendering of one page, on one thread. All the templates that it takes share its limits. */
@API(status = API.Status.INTERNAL)
public final class Rendering {
    private static final String ATTRIBUTE = "rendering";

    final Allowance allowance = new Allowance();
    private final TemplateSet templates;
    private final Locale locale;
    private final Map<String, Object> shared = new HashMap<>();
    private int nested;

    public Rendering(TemplateSet templates, Locale locale) {
        this.templates = templates;
        this.locale = locale;
    }

    static Rendering of(ResolutionContext context) {
        return (Rendering) context.getAttribute(ATTRIBUTE);
    }

    Locale locale() {
        return locale;
    }

    /** The listener hears, once, that the page takes far more time or memory than most. It may end the rendering by throwing. */
    public void whenHeavy(Runnable listener) {
        allowance.whenHeavy(listener);
    }

    /** Gives every template an object by that name. */
    public void share(String name, Object value) {
        shared.put(name, value);
    }

    /** @throws TemplateFailure if the template is missing, fails or passes a limit */
    public String render(String name, Map<String, Object> data) {
        Map<String, Object> all = new HashMap<>(shared);
        all.putAll(data);
        Output output = new Output(allowance);
        try {
            nested++;
            int outer = allowance.enterTemplate();
            TemplateObject root = (member, arguments) -> all.get(member);
            Sandbox.within(
                    this,
                    () -> allowance.resultOf(templates
                            .named(name)
                            .data(root)
                            .setAttribute(ATTRIBUTE, this)
                            .consume(output)));
            allowance.leaveTemplate(outer);
            return output.toString();
        } catch (RuntimeException | StackOverflowError failure) {
            throw allowance.fail(failure);
        } finally {
            if (--nested == 0) {
                allowance.startOver();
            }
        }
    }

    /** The value's member, or null. */
    @Nullable
    Object member(@Nullable Object value, String name, Arguments arguments) {
        allowance.checkTime();
        Object member = null;
        if (value instanceof TemplateObject object) {
            member = object.get(name, arguments);
        } else if (value instanceof Map<?, ?> map) {
            member = map.get(name.equals("get") && arguments.count() == 1 ? arguments.text(0) : name);
        } else if (value instanceof List<?> list) {
            member = new ListMethods(list, this).call(name, arguments);
        } else if (value instanceof String text) {
            allowance.expect(TextMethods.mostMade(text, name, arguments));
            member = TextMethods.call(text, name, arguments, locale);
        } else if (value instanceof OffsetDateTime date) {
            member = TextMethods.call(date, name, arguments, locale);
        }
        if (member instanceof String text) {
            allowance.make(text);
        }
        return member;
    }

    /** Counts content that was read for a template. */
    public void read(long characters) {
        allowance.read(characters);
    }

    /** How a value is written. Everything but markup is escaped. */
    String html(@Nullable Object value) {
        allowance.checkTime();
        if (value instanceof Markup markup) {
            return markup.html();
        }
        if (value instanceof List<?> list) {
            Output output = new Output(allowance);
            for (int i = 0; i < list.size(); i++) {
                Object item = list.get(i);
                String html = html(item);
                output.accept(i == 0 || item instanceof Markup ? "" : ", ");
                output.accept(html);
            }
            return output.toString();
        }
        String text = value instanceof OffsetDateTime date
                ? DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                        .withLocale(locale)
                        .format(date)
                : TextMethods.text(value);

        // Counted first, since escaping can make it six times as long.
        allowance.setWritten(allowance.written() + TextMethods.escapedLength(text));
        return TextMethods.escape(text);
    }
}
