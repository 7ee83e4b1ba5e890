package antumbra.templates;

import io.quarkus.qute.Booleans;
import java.text.Collator;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a template can do with a list. Asking past its end gives nothing, and is no error. */
record ListMethods(List<?> list, Rendering rendering) {
    private record Keyed(@Nullable Object item, @Nullable Object key) {}

    @Nullable
    Object call(String name, Arguments arguments) {
        return switch (name) {
            case "size" -> list.size();
            case "isEmpty", "empty" -> list.isEmpty();
            case "first" -> at(0);
            case "last" -> at(list.size() - 1);
            case "get" -> at(arguments.number(0));
            case "take" -> list.subList(0, Math.min(arguments.number(0), list.size()));
            case "skip" -> list.subList(Math.min(arguments.number(0), list.size()), list.size());
            case "reversed" -> made(IntStream.range(0, list.size()).mapToObj(i -> at(list.size() - 1 - i)));
            case "contains" -> list.contains(arguments.value(0));
            case "where" ->
                made(keyed(arguments)
                        .filter(entry -> matches(entry.key(), arguments))
                        .map(Keyed::item));
            case "without" ->
                made(keyed(arguments)
                        .filter(entry -> !matches(entry.key(), arguments))
                        .map(Keyed::item));
            case "sortBy" -> made(keyed(arguments).sorted(order()).map(Keyed::item));
            case "join" -> join(arguments.text(0));
            default -> name.matches("\\d{1,9}") ? at(Integer.parseInt(name)) : null;
        };
    }

    private @Nullable Object at(int index) {
        return index >= 0 && index < list.size() ? list.get(index) : null;
    }

    private List<?> made(Stream<?> items) {
        rendering.allowance.make(16L * list.size());
        return items.toList();
    }

    private Stream<Keyed> keyed(Arguments arguments) {
        String member = arguments.text(0);
        return list.stream().map(item -> new Keyed(item, rendering.member(item, member, Arguments.NONE)));
    }

    private static boolean matches(@Nullable Object key, Arguments arguments) {
        if (arguments.count() < 2) {
            return !Booleans.isFalsy(key);
        }
        Object wanted = arguments.value(1);
        return key instanceof List<?> several ? several.contains(wanted) : Objects.equals(key, wanted);
    }

    /** Nothing first, then numbers, dates and text, each in its own order. */
    private Comparator<Keyed> order() {
        Collator alphabet = Collator.getInstance(rendering.locale());
        return Comparator.comparing((Keyed entry) -> entry.key() != null)
                .thenComparingDouble(
                        entry -> entry.key() instanceof Number number ? number.doubleValue() : Double.MAX_VALUE)
                .thenComparing(entry -> entry.key() instanceof OffsetDateTime date ? date.toInstant() : Instant.MAX)
                .thenComparing((one, other) -> {
                    rendering.allowance.checkTime();
                    return alphabet.compare(TextMethods.text(one.key()), TextMethods.text(other.key()));
                });
    }

    private String join(String separator) {
        StringJoiner joined = new StringJoiner(separator);
        for (Object item : list) {
            String text = TextMethods.text(item);
            rendering.allowance.make((long) text.length() + separator.length());
            joined.add(text);
        }
        return joined.toString();
    }
}
