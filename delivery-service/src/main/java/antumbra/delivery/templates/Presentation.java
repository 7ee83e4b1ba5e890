package antumbra.delivery.templates;

import static java.util.Objects.requireNonNullElse;

import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.templates.Arguments;
import antumbra.templates.Markup;
import antumbra.templates.TemplateObject;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the theme shows a page or a block of a type that it has never seen, going by aliases and by the kinds of value. */
final class Presentation implements TemplateObject {
    private static final List<String> TITLES =
            List.of("title", "pageTitle", "headline", "heading", "header", "pageHeading");
    private static final List<String> SUMMARIES =
            List.of("subtitle", "summary", "standfirst", "teaser", "excerpt", "subHeading");
    private static final Pattern UNSHOWN = Pattern.compile(
            "(?i)(?:umbraco|meta|seo|openGraph|twitterCard|robots|sitemap|siteName|canonical|cssClass).*|(?-i:og[A-Z].*)|.*(?:secret|password|apiKey|token|recipient|pageSize).*");
    private static final Pattern UNSHOWN_GROUP = Pattern.compile(
            "(?i).*(?:seo|meta|setting|visibility|navigation|result ?messages|config|script|tracking).*");
    private static final int SHORT_TEXT = 80;

    private final Item item;

    Presentation(Item item) {
        this.item = item;
    }

    @Override
    public @Nullable Object get(String name, Arguments arguments) {
        return switch (name) {
            case "title" -> requireNonNullElse(valueOf(text(TITLES)), item instanceof PageObject ? item.text() : "");
            case "summary" -> valueOf(text(SUMMARIES));
            case "description" ->
                valueOf(text(Stream.concat(Stream.of("metaDescription", "seoDescription"), SUMMARIES.stream())
                        .toList()));
            case "image" -> valueOf(image());
            case "date" -> valueOf(date());
            case "fields" -> fields();
            default -> null;
        };
    }

    private @Nullable Object valueOf(@Nullable PropertyType property) {
        return property == null ? null : item.value(property);
    }

    private @Nullable PropertyType text(List<String> aliases) {
        return aliases.stream()
                .map(alias -> schema().property(item.type, alias))
                .filter(property -> valueOf(property) instanceof String)
                .findFirst()
                .orElse(null);
    }

    private @Nullable PropertyType image() {
        return item instanceof PageObject
                ? shown("(?i).*(?:media|cropper|upload).*")
                        .filter(property -> item.value(property) instanceof MediaObject media && media.isImage())
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private @Nullable PropertyType date() {
        return item instanceof PageObject
                ? shown("(?i).*date.*")
                        .filter(property -> item.value(property) instanceof OffsetDateTime)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** The editor is looked at first, so that a card reads no long value. */
    private Stream<PropertyType> shown(String editors) {
        return schema().properties(item.type).stream()
                .filter(property -> schema().dataTypeOf(property).editor().matches(editors)
                        && !UNSHOWN.matcher(property.alias()).matches()
                        && !UNSHOWN_GROUP
                                .matcher(requireNonNullElse(property.group(), ""))
                                .matches());
    }

    /** What the heading does not show. On a page, the body comes before the facts about it. */
    private List<Map<String, Object>> fields() {
        List<@Nullable PropertyType> above = Arrays.asList(text(TITLES), text(SUMMARIES), image(), date());
        List<Map<String, Object>> fields = new ArrayList<>();
        shown(".*")
                .filter(property -> !above.contains(property))
                .sorted(Comparator.comparingInt(PropertyType::sortOrder))
                .forEach(property -> {
                    Object value = item.value(property);
                    String kind = value == null
                            ? ""
                            : kind(
                                    property,
                                    value instanceof List<?> list ? list.get(0) : value,
                                    value instanceof List);
                    if (value != null && !kind.isEmpty()) {
                        fields.add(Map.of(
                                "kind", kind, "alias", property.alias(), "label", property.name(), "value", value));
                    }
                });
        if (item instanceof PageObject) {
            fields.sort(Comparator.comparingInt(
                    field -> List.of("fact", "tags", "links", "pages").indexOf(field.get("kind"))));
        }
        return fields;
    }

    /** Empty for what says nothing to a reader, such as a switch or a colour. */
    private String kind(PropertyType property, Object value, boolean several) {
        String editor = schema().dataTypeOf(property).editor();
        if (editor.matches("(?i).*(?:color|member).*")
                || (!(item instanceof PageObject) && editor.matches("(?i).*(?:dropdown|radio|checkbox|slider).*"))) {
            return "";
        }
        if (value instanceof String text) {
            if (several || text.matches("https?://\\S{1,2000}")) {
                return several ? "tags" : "address";
            }
            return property.alias().matches("(?i).*code")
                    ? "code"
                    : item instanceof PageObject && text.length() <= SHORT_TEXT ? "fact" : "text";
        }
        if (value instanceof PageObject) {
            return !several && property.alias().matches("(?i).*list") ? "listing" : "pages";
        }
        if (value instanceof MediaObject media) {
            return media.isImage() ? "images" : "links";
        }
        return value instanceof Markup
                ? "html"
                : value instanceof Link
                        ? "links"
                        : value instanceof Number || value instanceof OffsetDateTime ? "fact" : "";
    }

    private Schema schema() {
        return item.context.site.schema();
    }
}
