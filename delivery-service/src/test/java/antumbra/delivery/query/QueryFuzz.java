package antumbra.delivery.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.http.SiteRequest;
import antumbra.editors.PropertyEditors;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.routing.Route;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.site.Column;
import antumbra.site.ContentTypeFilter;
import antumbra.site.DateFilter;
import antumbra.site.FieldSort;
import antumbra.site.Filter;
import antumbra.site.NameFilter;
import antumbra.site.Page;
import antumbra.site.PropertyFilter;
import antumbra.site.PropertySort;
import antumbra.site.Site;
import antumbra.site.Sort;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A listing's query string: it is answered or refused, and each condition suits the binary search of an index. */
public final class QueryFuzz {
    public static final int LONGEST = 16 << 10;
    public static final int MOST_MILLIS = 200;

    private static final SmallSite SITE = new SmallSite();
    private static final PropertyEditors EDITORS = PropertyEditors.builtIn();
    private static final List<Filter> FILTERS =
            List.of(new ContentTypeFilter(), new NameFilter(), new DateFilter(), new PropertyFilter(EDITORS));
    private static final List<Sort> SORTS = List.of(new FieldSort(), new PropertySort(EDITORS));

    private QueryFuzz() {}

    public static List<String> seeds() {
        return List.of(
                "filter=contentType:!a,page&filter=name:pa&sort=name:asc&skip=1&take=2",
                "filter=createDate>:2031-02-01T10:00:00.5 01:00&sort=updateDate:desc",
                "filter=count>1.5e1&filter=properties.flag:true&sort=count:asc",
                "filter=count<:-3&sort=day:desc&sort=tags:asc",
                "filter=day<2031-05-17 18:30&filter=tags:!sea,a%20b",
                "filter=link:umb://document/7c1e52aa0b3d4f609a115d2c8e47b901&id=7c1e52aa-0b3d-4f60-9a11-5d2c8e47b901");
    }

    public static void check(byte[] input) {
        try {
            run(new SiteRequest("/?" + new String(input, UTF_8), "", null, null, null, false, false, false)
                    .parameters());
        } catch (Rejection refused) {
            assertThat(refused.field()).isIn("URL", "id", "filter", "sort", "skip", "take");
        }
    }

    private static void run(QueryParameters query) {
        query.ids();
        List<Predicate<Page>> filters = query.options("filter").stream()
                .flatMap(option -> FILTERS.stream().map(filter -> filter.filter(option, SITE)))
                .filter(Objects::nonNull)
                .toList();
        List<Comparator<Page>> sorts = query.options("sort").stream()
                .flatMap(option -> SORTS.stream()
                        .map(sort -> sort.order(option.replaceFirst(":(asc|desc)$", ""), option.endsWith("asc"), SITE)))
                .filter(Objects::nonNull)
                .toList();
        for (Predicate<Page> filter : filters) {
            if (filter instanceof Column.Condition<?> condition) {
                checkSpans(condition);
            }
        }

        assertThat(new Criteria(filters, sorts, query.skip(), query.take())
                        .walk(SITE.pages::forEach, visited -> {})
                        .items())
                .isEqualTo(SITE.pages.stream()
                        .filter(page -> filters.stream().allMatch(filter -> filter.test(page)))
                        .sorted(sorts.stream().reduce((one, other) -> 0, Comparator::thenComparing))
                        .skip(query.skip())
                        .limit(query.take())
                        .toList());
    }

    private static <T> void checkSpans(Column.Condition<T> condition) {
        List<T> values = SITE.pages.stream()
                .flatMap(page -> condition.column().values().apply(page).stream())
                .sorted(condition.column().order())
                .toList();
        for (Column.Span<T> span : condition.spans()) {
            assertThat(values.stream()
                            .map(value -> Integer.signum(span.place(value)))
                            .toList())
                    .isSorted();
        }
    }

    /** Four pages, with a property of each kind that can be compared. */
    private static final class SmallSite implements Site {
        private static final Map<String, String> PROPERTIES = Map.of(
                "count", "Decimal", "flag", "TrueFalse", "day", "DateTime", "tags", "Tags", "link", "ContentPicker");

        private final ContentType type = new ContentType(
                id("page"),
                "page",
                "Page",
                ContentType.Kind.DOCUMENT,
                null,
                null,
                null,
                false,
                false,
                true,
                null,
                List.of(),
                List.of(),
                PROPERTIES.keySet().stream()
                        .map(alias -> new PropertyType(
                                id(alias), alias, alias, null, id(alias), null, 0, false, false, false, null, null,
                                null, List.of()))
                        .toList(),
                null,
                List.of());
        private final Schema schema = new Schema(
                List.of(type),
                PROPERTIES.keySet().stream()
                        .map(alias -> new DataType(
                                id(alias), alias, "Umbraco." + PROPERTIES.get(alias), null, null, Json.object()))
                        .toList(),
                List.of(),
                List.of());
        private final List<Page> pages =
                IntStream.range(0, 4).mapToObj(this::page).toList();

        private static UUID id(String name) {
            return Ids.derive("fuzz", name);
        }

        private Page page(int number) {
            Variant variant =
                    new Variant(null, "Page " + number % 3, "page", Instant.parse("203" + number + "-01-01T00:00:00Z"));
            return new Page(
                    new Outline(
                            id("" + number),
                            null,
                            type.id(),
                            number,
                            false,
                            false,
                            variant.updateDate(),
                            List.of(variant)),
                    type,
                    "en-US",
                    variant,
                    1);
        }

        @Override
        public JsonNode value(Page page, String alias) {
            int number = page.outline().sortOrder();
            return TextNode.valueOf(
                    switch (alias) {
                        case "count" -> "" + (20 - 9 * number);
                        case "flag" -> "" + number % 2;
                        case "day" -> page.variant().updateDate().toString();
                        case "link" -> page.id().toString();
                        default -> page.name();
                    });
        }

        @Override
        public Schema schema() {
            return schema;
        }

        @Override
        public Site in(String culture) {
            return this;
        }

        @Override
        public Page find(String idOrPath) {
            return null;
        }

        @Override
        public Page parent(Page page) {
            return null;
        }

        @Override
        public List<Page> children(Page parent) {
            return List.of();
        }

        @Override
        public void descendants(Page top, Consumer<Page> visitor) {}

        @Override
        public Route route(Page page) {
            return new Route("/", page.id(), "page");
        }
    }
}
