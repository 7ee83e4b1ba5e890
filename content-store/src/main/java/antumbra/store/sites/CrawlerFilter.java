package antumbra.store.sites;

import static java.util.Objects.requireNonNull;

import antumbra.crawlers.CrawlerPolicy;
import antumbra.crawlers.UserAgents;
import antumbra.website.IncomingRequest;
import antumbra.website.RequestFilter;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Answers the AI crawlers that a site's policy lists with a 403. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class CrawlerFilter implements RequestFilter {
    private static final Reply FORBIDDEN = new Reply(
            403,
            Map.of("Cache-Control", "private, no-store"),
            "This site does not allow this crawler. See /robots.txt.\n");

    private record Recognizer(CrawlerPolicy policy, UserAgents agents) {}

    // Weak keys are compared by identity, so a look-up does not read the whole policy.
    private final LoadingCache<CrawlerPolicy, UserAgents> agents = Caffeine.newBuilder()
            .weakKeys()
            .maximumSize(1000)
            .executor(Runnable::run)
            .build(UserAgents::new);
    private final MeterRegistry registry;
    private volatile Recognizer latest = new Recognizer(CrawlerPolicy.DEFAULT, new UserAgents(CrawlerPolicy.DEFAULT));

    CrawlerFilter(MeterRegistry registry) {
        this.registry = registry;
    }

    @Override
    public @Nullable Reply filter(IncomingRequest request) {
        String userAgent = request.header("User-Agent");
        CrawlerPolicy policy = request.crawlerPolicy();
        String crawler =
                userAgent == null || !policy.enforce() ? null : agentsOf(policy).listed(userAgent);
        if (crawler == null || !policy.closes(request.area(), request.path())) {
            return null;
        }
        registry.counter("antumbra.crawlers.blocked", "crawler", crawler).increment();
        return FORBIDDEN;
    }

    /** Most requests are under the same policy as the one before. */
    @SuppressWarnings("ReferenceEquality")
    private UserAgents agentsOf(CrawlerPolicy policy) {
        Recognizer known = latest;
        if (known.policy() != policy) {
            known = new Recognizer(policy, requireNonNull(agents.get(policy)));
            latest = known;
        }
        return known.agents();
    }
}
