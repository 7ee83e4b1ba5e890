package antumbra.feeds;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The provider: it reads a feed's settings, builds its sources and merges them, for what is being rendered. */
@API(status = API.Status.STABLE)
public final class Feeds {
    private static final Setting CONCATENATE = new Setting(
            List.of(SettingsBlock.of(ConcatenateMerger.TYPE, Map.of())), new Setting.Origin("default", null, null));

    private final Iterable<SettingsLookup> lookups;
    private final Iterable<SourceFactory<?>> sources;
    private final Iterable<MergerFactory> mergers;

    public Feeds(
            Iterable<SettingsLookup> lookups, Iterable<SourceFactory<?>> sources, Iterable<MergerFactory> mergers) {
        this.lookups = lookups;
        this.sources = sources;
        this.mergers = mergers;
    }

    /** An instance for a producer to give out: each call on it goes to the current request's feed. */
    public <S> S current(Class<S> service, String name) {
        return Call.proxy(checked(service), call -> call.on(named(service, name).service()));
    }

    /** The feed with the settings that editors chose. */
    public <S> Feed<S> named(Class<S> service, String name) {
        return FeedScope.current().once(service, name, () -> build(service, settings(name)));
    }

    /** A feed with the caller's own settings. */
    public <S> Feed<S> build(Class<S> service, FeedSettings settings) {
        return new Feed<>(checked(service), settings, context(), factoriesOf(service), mergers);
    }

    /** The settings that editors chose. Where no look-up finds a merger, the sources are concatenated. */
    public FeedSettings settings(String name) {
        Setting found = find(name, Setting.Part.SOURCES);
        if (found == null) {
            throw FeedFailure.unset("The feed has no sources: neither a page nor the site's settings node sets "
                    + Setting.Part.SOURCES.alias(name) + ".");
        }
        return new FeedSettings(found, requireNonNullElse(find(name, Setting.Part.MERGER), CONCATENATE));
    }

    public FeedContext context() {
        return FeedScope.current().context();
    }

    private @Nullable Setting find(String name, Setting.Part part) {
        for (SettingsLookup lookup : lookups) {
            Setting found = lookup.find(name, part, context());
            if (found != null && !found.blocks().isEmpty()) {
                return found;
            }
        }
        return null;
    }

    @SuppressWarnings("unchecked")
    private <S> List<SourceFactory<S>> factoriesOf(Class<S> service) {
        return StreamSupport.stream(sources.spliterator(), false)
                .filter(factory -> service.isAssignableFrom(factory.service()))
                .map(factory -> (SourceFactory<S>) factory)
                .toList();
    }

    private static <S> Class<S> checked(Class<S> service) {
        if (!service.isInterface() || !Modifier.isPublic(service.getModifiers())) {
            throw new IllegalArgumentException(
                    service.getName() + " must be a public interface to be a feed's service.");
        }
        return service;
    }
}
