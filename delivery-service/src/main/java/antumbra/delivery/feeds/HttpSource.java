package antumbra.delivery.feeds;

import static java.util.Objects.requireNonNullElse;

import antumbra.feeds.FeedContext;
import antumbra.feeds.FeedFailure;
import antumbra.feeds.FeedItem;
import antumbra.feeds.FeedSchema;
import antumbra.feeds.SettingsBlock;
import antumbra.model.Dates;
import antumbra.model.Json;
import antumbra.store.outbound.AllowList;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Items from JSON over HTTP. Their words stay text, and their links are only ever http or https. */
@Singleton
final class HttpSource extends ItemSource {
    private static final int MAX_TEXT = 2000;
    private static final long MILLISECONDS_FROM = 100_000_000_000L;

    private final RemoteJson remote;

    HttpSource(RemoteJson remote) {
        super(FeedSchema.HTTP);
        this.remote = remote;
    }

    @Override
    List<FeedItem> items(SettingsBlock block, FeedContext context) {
        URI address = link(block.text("url"), null);
        if (address == null) {
            throw new FeedFailure("its address is not an http or https URL.");
        }
        RemoteJson.Fetched fetched = context.await(address, () -> remote.get(address));
        JsonNode list = at(fetched.require(), requireNonNullElse(block.text("itemsField"), ""));
        if (!list.isArray()) {
            throw new FeedFailure("its answer has no list where the mapping says.");
        }
        List<FeedItem> items = list.valueStream()
                .map(entry -> item(entry, block, fetched.address()))
                .filter(Objects::nonNull)
                .limit(count(block))
                .toList();
        if (items.isEmpty() && !list.isEmpty()) {
            throw new FeedFailure("none of its items has a title where the mapping says.");
        }
        context.keepFor(address, Duration.ofNanos(fetched.goodUntil() - System.nanoTime()));
        return items;
    }

    private static @Nullable FeedItem item(JsonNode entry, SettingsBlock block, URI address) {
        Function<String, @Nullable String> field = name -> {
            String text = at(entry, requireNonNullElse(block.text(name + "Field"), name))
                    .asText("")
                    .strip();
            return text.isEmpty()
                    ? null
                    : text.codePoints()
                            .limit(MAX_TEXT)
                            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                            .toString();
        };
        String title = field.apply("title");
        return title == null
                ? null
                : new FeedItem(
                        title,
                        Objects.toString(link(field.apply("url"), address), null),
                        field.apply("summary"),
                        Objects.toString(link(field.apply("image"), address), null),
                        date(field.apply("date")),
                        null,
                        block.name());
    }

    /** Follows {@code a.b[0].c} or a JSON pointer. Names ignore letter case. */
    private static JsonNode at(JsonNode json, String path) {
        JsonNode found = json;
        for (String step : path.startsWith("/")
                ? path.split("/", -1)
                : path.replaceFirst("^\\$(?=$|[.\\[])", "").split("[.\\[\\]]", -1)) {
            if (!step.isEmpty()) {
                found = found.isArray() && step.matches("\\d{1,9}")
                        ? found.path(Integer.parseInt(step))
                        : Json.member(found, step.replace("~1", "/").replace("~0", "~"));
            }
        }
        return found;
    }

    /** A relative link takes only the source's host: its path or query may hold a key. */
    private static @Nullable URI link(@Nullable String text, @Nullable URI base) {
        if (text == null) {
            return null;
        }
        try {
            URI given = new URI(text.replace(" ", "%20").replace("|", "%7C"));
            URI whole = base == null || !text.startsWith("/")
                    ? given
                    : base.resolve("/").resolve(given);
            return AllowList.isWeb(whole) ? whole : null;
        } catch (URISyntaxException malformed) {
            return null;
        }
    }

    /** ISO 8601, RFC 1123, or seconds or milliseconds since 1970. */
    private static @Nullable OffsetDateTime date(@Nullable String text) {
        if (text == null) {
            return null;
        }
        if (text.matches("\\d{9,13}")) {
            long number = Long.parseLong(text);
            return Instant.ofEpochMilli(number < MILLISECONDS_FROM ? number * 1000 : number)
                    .atOffset(ZoneOffset.UTC);
        }
        try {
            return OffsetDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME);
        } catch (DateTimeException other) {
            return Dates.parse(text);
        }
    }
}
