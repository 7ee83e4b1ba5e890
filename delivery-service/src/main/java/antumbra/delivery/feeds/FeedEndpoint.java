package antumbra.delivery.feeds;

import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.ViewAsSource;
import antumbra.delivery.site.VisibleSite;
import antumbra.delivery.templates.FeedPlace;
import antumbra.delivery.templates.ShownFeed;
import antumbra.delivery.templates.TemplateContexts;
import antumbra.editors.PropertyEditors;
import antumbra.feeds.Feed;
import antumbra.feeds.FeedItem;
import antumbra.feeds.FeedSchema;
import antumbra.feeds.Setting;
import antumbra.json.ContentJson;
import antumbra.json.DeliveryFormat;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.schema.Schema;
import antumbra.site.Page;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** {@code GET /api/v1/feeds/{name}}. */
@Singleton
final class FeedEndpoint implements Endpoint {
    private final TemplateContexts contexts;
    private final DeliveryFormat format;
    private final PropertyEditors editors;

    FeedEndpoint(TemplateContexts contexts, DeliveryFormat format, PropertyEditors editors) {
        this.contexts = contexts;
        this.format = format;
        this.editors = editors;
    }

    @Override
    public String prefix() {
        return "/api/v1/feeds";
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        String name = request.path().substring(prefix().length()).replaceAll("^/|/$", "");
        FeedSchema.checkName(name);
        FeedPlace place = place(request, site);
        Schema schema = site.schema();
        if (!place.blockShows(name)
                && !contexts.hasPresenter(name)
                && schema.contentTypes().stream()
                        .allMatch(type -> schema.property(type, Setting.Part.SOURCES.alias(name)) == null)) {
            throw Rejection.notFound("feed", name);
        }
        ShownFeed shown = contexts.feed(name, place);
        if (shown.problem() != null) {
            return Answer.problem(
                            shown.feed() == null ? ProblemCode.FEED_NOT_SET_UP : ProblemCode.UPSTREAM_FAILED,
                            shown.problem())
                    .unkept();
        }
        return Answer.json(json(shown, place, site));
    }

    private FeedPlace place(SiteRequest request, SiteView site) {
        QueryParameters parameters = request.parameters();
        String item = parameters.first("item");
        if (item == null) {
            throw Rejection.invalid("item", "name the page that shows the feed, by its id or path.");
        }
        VisibleSite visible = new VisibleSite(site, request.addresses(site), editors);
        Page page = visible.find(item.strip());
        if (page == null || !site.serves(page)) {
            throw Rejection.notFound("published page", item);
        }
        FeedPlace place = contexts.place(request, visible, page);
        String block = parameters.first("block");
        UUID id = block == null ? null : Ids.parse(block.strip());
        if (block != null && id == null) {
            throw Rejection.invalid("block", "expected an id, but got " + Rejection.quote(block) + ".");
        }
        return id == null ? place : place.inBlock(id);
    }

    private ObjectNode json(ShownFeed shown, FeedPlace place, SiteView site) {
        Feed<?> feed = shown.feed();
        ObjectNode json = Json.object()
                .put("strategy", feed == null ? null : feed.strategy())
                .putPOJO("sources", feed == null ? List.of() : feed.sources());
        ArrayNode items = json.putArray("items");
        for (Object item : shown.items()) {
            JsonNode entry = Json.MAPPER.valueToTree(item);
            Page page = item instanceof FeedItem own && own.id() != null
                    ? site.page(own.id(), place.page().culture())
                    : null;
            items.add(
                    page == null
                            ? entry
                            : ((ObjectNode) entry)
                                    .set("route", new ContentJson(new ViewAsSource(site), format).route(page)));
        }
        if (feed != null) {
            json.putObject("settings")
                    .putPOJO("sources", feed.settings().sources().origin())
                    .putPOJO("merger", feed.settings().merger().origin());
        }
        return json.putPOJO("warnings", place.warnings());
    }
}
