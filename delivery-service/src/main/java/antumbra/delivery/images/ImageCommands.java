package antumbra.delivery.images;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an image URL asks for. As in Umbraco, a value that cannot be used is ignored.
 *
 * @param width 0 where it follows from the height, or both are left as they are
 * @param focusX with {@code focusY}, the point to keep in view or the side to keep to, as fractions
 * @param trim the fractions to remove from the left, top, right and bottom; or none
 * @param quality 0 for the format's default
 * @param background ARGB
 */
public record ImageCommands(
        int width,
        int height,
        Mode mode,
        double focusX,
        double focusY,
        List<Double> trim,
        @Nullable ImageFormat format,
        int quality,
        int background) {
    /** The parameters that a signature covers. */
    public static final Set<String> NAMES = Set.of(
            "width",
            "height",
            "rmode",
            "rxy",
            "ranchor",
            "rcolor",
            "rsampler",
            "compand",
            "orient",
            "autoorient",
            "cc",
            "format",
            "quality",
            "bgcolor");

    /** A width or height from here on is ignored. */
    static final int SIZE_LIMIT = 5000;

    /** It never backtracks, since a URL is read on the event loop. */
    private static final Pattern NUMBER = Pattern.compile("-?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:e[-+]?\\d++)?");

    /** How the image is fitted to both a width and a height. */
    public enum Mode {
        CROP,
        MAX,
        MIN,
        PAD,
        BOXPAD,
        STRETCH
    }

    /** @param query by lower-case name */
    public static ImageCommands of(Map<String, String> query) {
        UnaryOperator<String> value =
                name -> query.getOrDefault(name, "").strip().toLowerCase(Locale.ROOT);
        Mode mode = Stream.of(Mode.values())
                .filter(known -> known.name().equalsIgnoreCase(value.apply("rmode")))
                .findFirst()
                .orElse(Mode.CROP);
        List<Double> focus = mode == Mode.CROP ? fractions(value.apply("rxy"), 2) : List.of();
        String anchor = value.apply("ranchor");
        List<Double> trim = fractions(value.apply("cc"), 4);
        boolean trims = trim.stream().anyMatch(part -> part > 0)
                && trim.get(0) + trim.get(2) < 1
                && trim.get(1) + trim.get(3) < 1;
        return new ImageCommands(
                whole(value.apply("width"), SIZE_LIMIT - 1),
                whole(value.apply("height"), SIZE_LIMIT - 1),
                mode,
                focus.isEmpty() ? side(anchor, "left", "right") : focus.get(0),
                focus.isEmpty() ? side(anchor, "top", "bottom") : focus.get(1),
                trims ? trim : List.of(),
                ImageFormat.named(value.apply("format")),
                whole(value.apply("quality"), 100),
                colour(value.apply("bgcolor")));
    }

    /** Whether the answer would differ from the file. */
    public boolean changes(String contentType) {
        return width > 0
                || height > 0
                || !trim.isEmpty()
                || quality > 0
                || background != 0
                || (format != null && !format.contentType().equals(contentType));
    }

    /** The format asked for, else the file's own, else one that browsers show. */
    public ImageFormat formatFor(String contentType) {
        return requireNonNullElse(
                format, requireNonNullElse(ImageFormat.named(contentType.replace("image/", "")), ImageFormat.PNG));
    }

    private static int whole(String text, int most) {
        return text.matches("\\d{1,9}") && Integer.parseInt(text) <= most ? Integer.parseInt(text) : 0;
    }

    private static double side(String anchor, String near, String far) {
        return anchor.contains(near) ? 0 : anchor.contains(far) ? 1 : 0.5;
    }

    private static List<Double> fractions(String text, int count) {
        List<String> parts =
                Stream.of(text.split(",", count + 1)).map(String::strip).toList();
        return parts.size() == count
                        && parts.stream().allMatch(part -> NUMBER.matcher(part).matches())
                ? parts.stream()
                        .map(part -> Math.max(0, Math.min(1, Double.parseDouble(part))))
                        .toList()
                : List.of();
    }

    private static int colour(String text) {
        String hex = text.replace("#", "");
        String full = hex.length() == 3 ? hex.replaceAll("(.)", "$1$1") : hex;
        return full.matches("\\p{XDigit}{6}") ? 0xff000000 | Integer.parseInt(full, 16) : 0;
    }
}
