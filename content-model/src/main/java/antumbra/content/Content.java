package antumbra.content;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What one version of a document says, in every language it has. A published version holds only published languages.
 *
 * @param template the alias of the template that renders it
 */
@API(status = API.Status.STABLE)
public record Content(
        List<Variant> variants,
        List<PropertyValue> values,
        @Nullable String template) {
    private static final Comparator<Variant> BY_CULTURE =
            Comparator.comparing(variant -> requireNonNullElse(variant.culture(), ""));

    public Content {
        variants = variants.stream().sorted(BY_CULTURE).toList();
        values = values.stream().sorted(PropertyValue.ORDER).toList();
    }

    /** Whether both say the same, whenever they were written. */
    public boolean saysTheSameAs(Content other) {
        // Value by value, so that large content is never written out whole.
        return Json.write(undated()).equals(Json.write(other.undated()))
                && Objects.equals(template, other.template)
                && values.size() == other.values.size()
                && IntStream.range(0, values.size()).allMatch(i -> isSame(values.get(i), other.values.get(i)));
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(PropertyValue one, PropertyValue other) {
        return one == other || Json.write(one).equals(Json.write(other));
    }

    private List<Variant> undated() {
        return variants.stream().map(variant -> variant.at(Instant.EPOCH)).toList();
    }

    /** Only the given languages, with everything that does not vary. */
    public Content only(Predicate<String> cultures) {
        return new Content(
                variants.stream()
                        .filter(variant -> variant.culture() == null || cultures.test(variant.culture()))
                        .toList(),
                values.stream()
                        .filter(value -> value.culture() == null || cultures.test(value.culture()))
                        .toList(),
                template);
    }

    /** This draft's given languages and invariant values, over the other languages of the published version. */
    public Content publishedOver(@Nullable Content published, Set<String> cultures) {
        Content going = only(cultures::contains);
        if (published == null) {
            return going;
        }
        Predicate<@Nullable String> stays = culture -> culture != null && !cultures.contains(culture);
        return new Content(
                Stream.concat(
                                going.variants.stream(),
                                published.variants.stream().filter(variant -> stays.test(variant.culture())))
                        .toList(),
                Stream.concat(
                                going.values.stream(),
                                published.values.stream().filter(value -> stays.test(value.culture())))
                        .toList(),
                template);
    }
}
