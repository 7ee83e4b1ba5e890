package antumbra.delivery.http;

import antumbra.delivery.replica.View;
import antumbra.delivery.site.Dependencies;
import antumbra.delivery.site.OutsideInputs;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.Validity;
import antumbra.feeds.FeedPending;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Rendered responses, bounded by their size. See {@link Dependencies} for how they stay true. */
final class ResponseCache {
    private static final int ENTRY_OVERHEAD = 400;
    private static final int CHECK_OVERHEAD = 100;

    /** While nothing need be evicted, one hit in so many is counted: counting is most of a look-up. */
    private static final int SAMPLED = 8;

    private record Entry(
            EncodedAnswer answer,
            Validity validity,
            UUID generation,
            @Nullable Long goodUntil) {}

    private final Cache<SiteRequest, Entry> entries;
    private final Policy<SiteRequest, Entry> quietly;
    private final long maxBytes;
    private final Access access;
    private final @Nullable Duration cdnMaxAge;
    private volatile boolean nearlyFull;

    ResponseCache(long maxBytes, Access access, @Nullable Duration cdnMaxAge) {
        if (cdnMaxAge != null && cdnMaxAge.isNegative()) {
            throw new ConfigurationException("antumbra.delivery.cdn-max-age cannot be negative.");
        }
        this.cdnMaxAge = cdnMaxAge;
        this.access = access;
        this.maxBytes = maxBytes;
        entries = Caffeine.newBuilder()
                .maximumWeight(maxBytes)
                .weigher((SiteRequest request, Entry entry) -> ENTRY_OVERHEAD
                        + 2 * request.toString().length()
                        + entry.answer.size()
                        + CHECK_OVERHEAD * entry.validity.checkCount())
                .executor(Runnable::run)
                .build();
        quietly = entries.policy();
    }

    /** The answer that rendering from this view would give, if it is known. */
    @Nullable
    EncodedAnswer get(SiteRequest request, View view) {
        Entry entry = nearlyFull || ThreadLocalRandom.current().nextInt(SAMPLED) == 0
                ? entries.getIfPresent(request)
                : quietly.getIfPresentQuietly(request);
        if (entry == null
                || !entry.generation.equals(view.generation())
                || (entry.goodUntil != null && System.nanoTime() - entry.goodUntil >= 0)) {
            return null;
        }
        return entry.validity.holdsIn(view.state()) ? entry.answer : null;
    }

    /** Renders an answer and keeps it; null if it waits for an outside call. The caller retains the view's index. */
    @Nullable
    Answer render(Endpoint endpoint, SiteRequest request, View view, OutsideInputs exchange) throws IOException {
        SiteView site = new SiteView(view, access.reader(request), exchange);
        Answer answer;
        try {
            answer = endpoint.answer(request, site);
        } catch (Rejection refused) {
            answer = Answer.problem(refused);
        } catch (FeedPending pending) {
            answer = Answer.problem(ProblemCode.INTERNAL_ERROR, "A feed was left waiting.")
                    .unkept();
        }
        if (exchange.isWaiting()) {
            return null;
        }
        String cacheControl = access.cacheControl(request, endpoint.guard());
        answer = cacheControl == null || answer.isUnkept() ? answer : answer.with("Cache-Control", cacheControl);
        answer = (exchange.isKept() ? answer : answer.unkept()).finished(request.gzip());
        answer = answer.isShared() ? forCdn(answer, site, exchange) : answer;
        // Drafts are never kept, so no mistake in a key could give one to the public.
        if (maxBytes > 0 && !request.preview() && !answer.isUnkept()) {
            entries.put(
                    request,
                    new Entry(
                            new EncodedAnswer(answer),
                            site.dependencies().validity(view.state()),
                            view.generation(),
                            exchange.goodUntil()));
            nearlyFull = quietly.eviction().orElseThrow().weightedSize().orElseThrow() > maxBytes - maxBytes / 16;
        }
        return answer;
    }

    private Answer forCdn(Answer answer, SiteView site, OutsideInputs exchange) {
        Answer keyed = answer.with(Answer.SURROGATE_KEY, site.dependencies().surrogateKeys());
        if (cdnMaxAge == null || answer.status() >= 500) {
            return keyed;
        }
        // No purge says that another service's answer has expired.
        Long goodUntil = exchange.goodUntil();
        long left = goodUntil == null
                ? Long.MAX_VALUE
                : Math.max(0, TimeUnit.NANOSECONDS.toSeconds(goodUntil - System.nanoTime()));
        return keyed.with("Surrogate-Control", "max-age=" + Math.min(left, cdnMaxAge.toSeconds()));
    }
}
