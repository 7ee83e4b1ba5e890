package antumbra.templates;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.model.Rejection;
import io.quarkus.qute.Engine;
import io.quarkus.qute.Expression;
import io.quarkus.qute.StringTemplateLocation;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateException;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.qute.TemplateLocator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apiguardian.api.API;

/** Templates that can include each other. Each is parsed when it is first needed. */
@API(status = API.Status.INTERNAL)
public final class TemplateSet {
    private static final int MAX_KILOBYTES = 256;

    private final Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final AtomicInteger parsed = new AtomicInteger();
    private final Engine engine = Sandbox.engine(this::locate);

    /** @param texts by name, in any letter case */
    public TemplateSet(Map<String, String> texts) {
        this.texts.putAll(texts);
    }

    public boolean has(String name) {
        return texts.containsKey(name);
    }

    TemplateInstance named(String name) {
        // Qute keeps each spelling of a name, and an include can take its name from the request.
        if (parsed.get() > 4 * texts.size()) {
            parsed.set(0);
            engine.clearTemplates();
        }
        Template template = engine.getTemplate(name.toLowerCase(Locale.ROOT));
        if (template == null) {
            throw new TemplateFailure("There is no template " + Rejection.quote(name) + ".");
        }
        return template.instance();
    }

    private Optional<TemplateLocator.TemplateLocation> locate(String name) {
        return Optional.ofNullable(texts.get(name)).map(text -> {
            parsed.incrementAndGet();
            return new StringTemplateLocation(text);
        });
    }

    /** Refuses a template that does not parse, with the line. */
    public static void check(String field, String text) {
        if (text.getBytes(UTF_8).length > MAX_KILOBYTES << 10) {
            throw new Rejection(
                    Rejection.Reason.TOO_LARGE, field, "a template can be at most " + MAX_KILOBYTES + " KB.");
        }
        try {
            Sandbox.engine(name -> Optional.empty())
                    .parse(text)
                    .getExpressions()
                    .forEach(expression -> checkReach(field, expression));
        } catch (TemplateException malformed) {
            String reason = String.valueOf(malformed.getMessage()).replaceFirst("^Parser error[^:]*: ", "");
            throw Rejection.invalid(field, "line " + line(malformed, text) + ": " + reason);
        } catch (Rejection unfit) {
            throw unfit;
        } catch (StackOverflowError tooDeep) {
            throw Rejection.invalid(field, "its sections or expressions are nested too deep.");
        } catch (RuntimeException malformed) {
            throw Rejection.invalid(
                    field, "line " + firstBadLine(text, malformed) + ": a tag is malformed: " + malformed.getMessage());
        }
    }

    private static int line(TemplateException malformed, String text) {
        return malformed.getOrigin() != null && malformed.getOrigin().getLine() > 0
                ? malformed.getOrigin().getLine()
                : firstBadLine(text, malformed);
    }

    /** Some of Qute's errors name no line. It is then the last of the fewest lines that give the same error. */
    private static int firstBadLine(String text, RuntimeException failure) {
        List<String> lines = text.lines().toList();
        int low = 1;
        int high = lines.size();
        while (low < high) {
            int middle = (low + high) / 2;
            if (failsWith(String.join("\n", lines.subList(0, middle)), failure)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static boolean failsWith(String text, RuntimeException failure) {
        try {
            Sandbox.engine(name -> Optional.empty()).parse(text);
            return false;
        } catch (RuntimeException other) {
            return other.getClass() == failure.getClass() && Objects.equals(other.getMessage(), failure.getMessage());
        }
    }

    private static void checkReach(String field, Expression expression) {
        if (expression.hasNamespace() && !expression.getNamespace().equals("data")) {
            throw Rejection.invalid(
                    field,
                    "line " + expression.getOrigin().getLine() + ": a template cannot reach "
                            + Rejection.quote(expression.getNamespace() + ":")
                            + ". If this is CSS or a script, put it between {| and |}.");
        }
        expression.getParts().stream()
                .filter(Expression.Part::isVirtualMethod)
                .forEach(part ->
                        part.asVirtualMethod().getParameters().forEach(parameter -> checkReach(field, parameter)));
    }
}
