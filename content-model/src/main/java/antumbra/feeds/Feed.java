package antumbra.feeds;

import antumbra.model.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The merged service for one request, and what it was made from. */
@API(status = API.Status.STABLE)
public final class Feed<S> {
    private static final int MAX_SOURCES = 20;

    private final FeedSettings settings;
    private final SortedMap<Integer, String> credited = new ConcurrentSkipListMap<>();
    private final String strategy;
    private final S service;

    Feed(
            Class<S> type,
            FeedSettings settings,
            FeedContext context,
            List<SourceFactory<S>> factories,
            Iterable<MergerFactory> mergers) {
        this.settings = settings;
        List<Source<S>> sources = build(type, context, factories);
        SettingsBlock block = settings.merger().blocks().get(0);
        for (MergerFactory merger : mergers) {
            S merged = merger.merge(block, type, sources);
            if (merged != null) {
                strategy = merger.strategy();
                service = merged;
                return;
            }
        }
        throw new FeedFailure("The merger " + Rejection.quote(block.type())
                + " is unknown: no merger factory recognises it for " + type.getSimpleName() + ".");
    }

    public S service() {
        return service;
    }

    public String strategy() {
        return strategy;
    }

    public FeedSettings settings() {
        return settings;
    }

    /** The names of the sources that have answered a call so far, in the configured order. */
    public List<String> sources() {
        return List.copyOf(credited.values());
    }

    private List<Source<S>> build(Class<S> type, FeedContext context, List<SourceFactory<S>> factories) {
        List<SettingsBlock> blocks = settings.sources().blocks();
        if (blocks.size() > MAX_SOURCES) {
            throw new FeedFailure("A feed can have at most " + MAX_SOURCES + " sources.");
        }
        List<Source<S>> sources = new ArrayList<>();
        for (SettingsBlock block : blocks) {
            S built = buildOne(type, block, context, factories);
            if (built == null) {
                context.warn("The source " + Rejection.quote(block.type())
                        + " was skipped: no source factory recognises it for " + type.getSimpleName() + ".");
            } else {
                sources.add(watched(type, new Source<>(block.name(), built), sources.size(), context));
            }
        }
        if (sources.isEmpty()) {
            throw new FeedFailure(
                    "No source factory recognises any of the feed's sources for " + type.getSimpleName() + ".");
        }
        return sources;
    }

    /** A source that cannot be built fails when it is called, so a fallback gets past it too. */
    private static <S> @Nullable S buildOne(
            Class<S> type, SettingsBlock block, FeedContext context, List<SourceFactory<S>> factories) {
        try {
            return factories.stream()
                    .map(factory -> factory.build(block, context))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        } catch (RuntimeException failure) {
            return Call.proxy(type, call -> {
                throw failure;
            });
        }
    }

    /** Credits and failures are noted here, so no merger can forget to. */
    private Source<S> watched(Class<S> type, Source<S> source, int index, FeedContext context) {
        return new Source<>(source.name(), Call.proxy(type, call -> {
            try {
                Object answer = call.on(source.service());
                credited.put(index, source.name());
                return answer;
            } catch (FeedPending pending) {
                throw pending;
            } catch (RuntimeException thrown) {
                FeedFailure failure = FeedFailure.of(Rejection.quote(source.name()), thrown);
                context.failed(failure);
                throw failure;
            }
        }));
    }
}
