package antumbra.feeds;

import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.BuiltInSchema;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyGroup;
import antumbra.schema.PropertyType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The element types and data types that editors set feeds with. */
@API(status = API.Status.INTERNAL)
public final class FeedSchema {
    public static final String BLOCK = "feedBlock";
    public static final String TYPED = "feedItems";
    public static final String QUERY = "feedQuery";
    public static final String SIMILAR = "feedSimilar";
    public static final String HTTP = "feedHttp";

    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");
    private static final String ITEM = "feedItem";
    private static final String CREDIT = "name | Credit as | Textstring | Visitors can see this.\n";
    private static final String COUNT = "count | How many | Numeric | 5 if empty, and at most 100.\n";
    private static final String SCOPE = """
            branch | Beneath | Content Picker | The site's top if empty.
            types | Document types | Textstring | Aliases, with commas between. Any type if empty.
            """;

    private final Map<String, DataType> lists = new LinkedHashMap<>();
    private final Map<UUID, DataType> dataTypes = new LinkedHashMap<>();
    private final List<ContentType> types = new ArrayList<>();

    /** Everything that the named feed needs. The last type is the composition that gives a document type its settings. */
    public FeedSchema(String feed) {
        checkName(feed);
        list("Feed items", ITEM);
        list("Feed sources", TYPED, QUERY, SIMILAR, HTTP);
        list("Feed merger", FirstMerger.TYPE, ConcatenateMerger.TYPE, FallbackMerger.TYPE);
        type(ITEM, "Item", """
                title | Title | Textstring |
                summary | Summary | Textarea |
                link | Link | Multi URL Picker |
                image | Picture | Image Media Picker |
                date | Date | Date Picker |
                """);
        type(TYPED, "Typed items", CREDIT + "items | Items | Feed items |");
        type(QUERY, "Content query", CREDIT + SCOPE + """
                tags | Tags | Tags | Pages with any of these.
                sort | Order | Textstring | Such as name:asc. The newest first if empty.
                """ + COUNT);
        type(SIMILAR, "Related content", CREDIT + SCOPE + COUNT);
        type(HTTP, "JSON over HTTP", CREDIT + """
                url | Address | Textstring | An admin must have allowed its host.
                itemsField | Where the list is | Textstring | Such as data.events. The whole answer if empty.
                titleField | Title field | Textstring | title if empty.
                urlField | Link field | Textstring | url if empty.
                summaryField | Summary field | Textstring | summary if empty.
                imageField | Picture field | Textstring | image if empty.
                dateField | Date field | Textstring | date if empty.
                """ + COUNT);
        type(FirstMerger.TYPE, "Only the first source", "");
        type(ConcatenateMerger.TYPE, "All sources, in order", "");
        type(FallbackMerger.TYPE, "The first source that works", "");
        type(
                BLOCK,
                "Feed",
                "heading | Heading | Textstring |\nfeedName | Feed | Textstring | Its name; related if empty.\n"
                        + settings("sources", "merger"));
        type(
                feed + "Feed",
                "Feed: " + feed,
                settings(Setting.Part.SOURCES.alias(feed), Setting.Part.MERGER.alias(feed)));
    }

    public static void checkName(String feed) {
        if (!NAME.matcher(feed).matches()) {
            throw Rejection.invalid(
                    "name", "a feed's name starts with a letter, and has at most 64 letters, digits, - and _.");
        }
    }

    public List<DataType> dataTypes() {
        return List.copyOf(dataTypes.values());
    }

    public List<ContentType> types() {
        return List.copyOf(types);
    }

    private static String settings(String sources, String merger) {
        return sources + " | Sources | Feed sources | Inherited if empty.\n" + merger
                + " | How they combine | Feed merger | Inherited if empty.";
    }

    private void list(String name, String... elements) {
        ObjectNode configuration = Json.object().put(DataType.FEED_SETTINGS, true);
        Stream.of(elements)
                .forEach(alias -> configuration
                        .withArrayProperty("blocks")
                        .addObject()
                        .put("contentElementTypeKey", typeId(alias).toString()));
        lists.put(
                name,
                new DataType(
                        Ids.derive("feed data type", name),
                        name,
                        "Umbraco.BlockList",
                        "Umb.PropertyEditorUi.BlockList",
                        null,
                        configuration));
    }

    /** @param rows a line for each property: its alias, name, data type and description */
    private void type(String alias, String name, String rows) {
        List<PropertyType> properties = new ArrayList<>();
        rows.lines().map(row -> row.split(" \\| ?", -1)).forEach(row -> {
            DataType type = lists.containsKey(row[2]) ? lists.get(row[2]) : BuiltInSchema.dataType(row[2]);
            dataTypes.put(type.id(), type);
            properties.add(new PropertyType(
                    Ids.derive("feed property", alias + "." + row[0]),
                    row[0],
                    row[1],
                    row[3].isEmpty() ? null : row[3],
                    type.id(),
                    "feed",
                    properties.size(),
                    false,
                    false,
                    false,
                    null,
                    null,
                    null,
                    List.of()));
        });
        types.add(new ContentType(
                typeId(alias),
                alias,
                name,
                ContentType.Kind.ELEMENT,
                null,
                null,
                null,
                false,
                false,
                false,
                List.of(),
                List.of(),
                properties.isEmpty() ? List.of() : List.of(new PropertyGroup("feed", "Feed", false, 90)),
                properties,
                null,
                List.of()));
    }

    private static UUID typeId(String alias) {
        return Ids.derive("feed type", alias);
    }
}
