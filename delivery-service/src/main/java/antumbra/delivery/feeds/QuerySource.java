package antumbra.delivery.feeds;

import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.query.ContentQueries;
import antumbra.delivery.query.UnknownOption;
import antumbra.delivery.site.VisibleSite;
import antumbra.feeds.FeedContext;
import antumbra.feeds.FeedFailure;
import antumbra.feeds.FeedItem;
import antumbra.feeds.FeedSchema;
import antumbra.feeds.SettingsBlock;
import antumbra.schema.Schema;
import antumbra.site.Page;
import antumbra.site.Site;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The pages beneath a branch, by type and tags, without the page that shows them. */
@Singleton
final class QuerySource extends ItemSource {
    private final ContentQueries queries;

    /** Every page of a section asks the same, and walking a large branch for each would cost its size squared. */
    private final Cache<Object, List<Page>> results =
            Caffeine.newBuilder().maximumSize(500).build();

    QuerySource(ContentQueries queries) {
        super(FeedSchema.QUERY);
        this.queries = queries;
    }

    @Override
    List<FeedItem> items(SettingsBlock block, FeedContext context) {
        Page branch = branch(block, context);
        if (branch == null) {
            return List.of();
        }
        String sort = requireNonNullElse(block.text("sort"), "createDate:desc")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("[:\\s]+", ":");
        Map<String, List<String>> query = Map.of(
                "fetch", List.of("descendants:" + branch.id()),
                "sort", List.of(sort.contains(":") ? sort : sort + ":asc"),
                "take", List.of(Integer.toString(count(block) + 1)));
        VisibleSite visible = (VisibleSite) context.site();
        Object key = List.of(query, branch.culture(), block.value("types"), block.value("tags"));
        return visible.view().shared(results.asMap(), key, () -> run(query, block, visible)).stream()
                .filter(page -> !page.id().equals(context.page().id()))
                .limit(count(block))
                .map(page -> context.item(page, block.name()))
                .toList();
    }

    private List<Page> run(Map<String, List<String>> query, SettingsBlock block, VisibleSite visible) {
        try {
            return queries.run(
                            new QueryParameters(query), visible, ofTypes(block).and(tagged(block, visible)))
                    .items();
        } catch (UnknownOption unknown) {
            throw new FeedFailure("its order names nothing that pages can be sorted by.");
        }
    }

    /** With any of the tags, in any of its tag properties. */
    private static Predicate<Page> tagged(SettingsBlock block, Site site) {
        Set<String> tags = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        block.value("tags").forEach(tag -> tags.add(tag.asText().strip()));
        Schema schema = site.schema();
        return page -> tags.isEmpty()
                || schema.properties(page.type()).stream()
                        .filter(property -> schema.dataTypeOf(property).editor().equalsIgnoreCase("Umbraco.Tags"))
                        .flatMap(property -> site.value(page, property.alias()).valueStream())
                        .anyMatch(tag -> tags.contains(tag.asText().strip()));
    }
}
