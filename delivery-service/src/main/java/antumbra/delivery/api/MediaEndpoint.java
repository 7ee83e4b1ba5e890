package antumbra.delivery.api;

import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.QueryParameters;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.query.MediaQuery;
import antumbra.delivery.query.UnknownOption;
import antumbra.delivery.site.ItemFaults;
import antumbra.delivery.site.MediaView;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.ViewAsSource;
import antumbra.json.ContentJson;
import antumbra.json.DeliveryFormat;
import antumbra.json.PropertySpec;
import antumbra.media.Media;
import antumbra.model.Json;
import antumbra.model.ProblemCode;
import antumbra.store.Slice;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The routes beneath {@code /umbraco/delivery/api/v2/media}. */
@Singleton
final class MediaEndpoint implements Endpoint {
    private static final String PREFIX = "/umbraco/delivery/api/v2/media";

    private final DeliveryFormat format;
    private final ItemFaults faults;

    MediaEndpoint(DeliveryFormat format, ItemFaults faults) {
        this.faults = faults;
        this.format = format;
    }

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Guard guard() {
        return Guard.MEDIA;
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        Matcher route = ContentEndpoint.ROUTE.matcher(request.path().substring(PREFIX.length()));
        if (!route.matches()) {
            return Answer.problem(ProblemCode.NO_SUCH_ROUTE, "There is no such route.");
        }
        QueryParameters query = request.parameters();
        MediaView library = site.media();
        PropertySpec expand = PropertySpec.parse("expand", query.first("expand"));
        PropertySpec fields = PropertySpec.parse("fields", query.first("fields"));
        ContentJson json = new ContentJson(new ViewAsSource(site), format);
        Function<Media, JsonNode> render = media -> {
            Supplier<@Nullable ObjectNode> own = () -> json.properties(media, expand, fields);
            ObjectNode values = route.group(2) == null ? faults.orNull(site, media.id(), own) : own.get();
            return json.media(media, values == null ? Json.object() : values).put("path", library.path(media));
        };

        if (route.group(1) != null) {
            return Answer.json(Json.array()
                    .addAll(query.ids().stream()
                            .map(library::item)
                            .filter(Objects::nonNull)
                            .map(render)
                            .toList()));
        }
        if (route.group(2) != null) {
            Media media = library.find(requireNonNullElse(route.group(3), "/"));
            return media == null
                    ? Answer.problem(ProblemCode.NOT_FOUND, "There is no such media item.")
                    : Answer.json(render.apply(media));
        }
        try {
            Slice<Media> found = MediaQuery.run(query, library);
            ObjectNode result = Json.object().put("total", found.total());
            result.putArray("items").addAll(found.items().stream().map(render).toList());
            return Answer.json(result);
        } catch (UnknownOption unknown) {
            return unknown.answer();
        }
    }
}
