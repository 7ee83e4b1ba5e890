package antumbra.delivery.site;

import antumbra.feeds.FeedFailure;
import antumbra.feeds.FeedPending;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one request takes from outside the site: its headers, and the results of outside calls. It lasts through all the
 * request's renderings, which follow each other.
 */
public final class OutsideInputs {
    private static final int MAX_CALLS = 50;
    private static final int MAX_ROUNDS = 25;
    private static final int MAX_SECONDS = 10;

    private final Function<String, @Nullable String> headers;
    private final Map<Object, CompletableFuture<?>> calls = new HashMap<>();
    private final List<CompletableFuture<?>> waiting = new ArrayList<>();
    private final Set<Object> timed = new HashSet<>();
    private final long began = System.nanoTime();
    private final RenderEffort effort = new RenderEffort();
    private int rounds;
    private boolean personal;
    private boolean spoiled;
    private @Nullable Long goodUntil;

    public OutsideInputs(Function<String, @Nullable String> headers) {
        this.headers = headers;
    }

    /** The cache's key holds no such header, so the answer is not kept. */
    public @Nullable String header(String name) {
        personal = true;
        spoil();
        return headers.apply(name);
    }

    /** Whether the answer may be for this request alone. */
    public boolean isPersonal() {
        return personal;
    }

    public RenderEffort effort() {
        return effort;
    }

    /** Keeps the answer out of every cache. */
    public void spoil() {
        spoiled = true;
    }

    public void keepFor(Object key, Duration time) {
        timed.add(key);
        long until = System.nanoTime() + time.toNanos();
        goodUntil = goodUntil == null || until - goodUntil < 0 ? until : goodUntil;
    }

    public boolean isKept() {
        return !spoiled && timed.containsAll(calls.keySet());
    }

    /** On {@link System#nanoTime}; null if only a change to the site outdates the answer. */
    public @Nullable Long goodUntil() {
        return goodUntil;
    }

    /** See {@link FeedContext#await}. */
    @SuppressWarnings("unchecked")
    public <T> T await(Object key, Supplier<CompletableFuture<T>> work) {
        if (calls.size() == MAX_CALLS && !calls.containsKey(key)) {
            throw new FeedFailure("a request can make at most " + MAX_CALLS + " outside calls.");
        }
        CompletableFuture<?> call = calls.computeIfAbsent(key, unknown -> work.get());
        if (call.isDone()) {
            try {
                return (T) call.join();
            } catch (CompletionException failure) {
                throw failure.getCause() instanceof FeedFailure own ? own : failure;
            }
        }
        if (rounds >= MAX_ROUNDS || timeLeft() <= 0) {
            throw new FeedFailure("the request could wait no longer.");
        }
        waiting.add(call);
        throw new FeedPending();
    }

    /** If so, what was just rendered is incomplete. */
    public boolean isWaiting() {
        return !waiting.isEmpty() || effort.isOutgrown();
    }

    /** Runs the task once rendering again will get further, whether the calls succeeded or not. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void afterRound(Runnable task) {
        CompletableFuture<Void> all = CompletableFuture.allOf(waiting.toArray(CompletableFuture[]::new));
        waiting.clear();
        rounds++;
        all.orTimeout(Math.max(1, timeLeft()), TimeUnit.NANOSECONDS).whenComplete((result, failure) -> task.run());
    }

    /** From now on, a call that is not done counts as failed. */
    public void stopWaiting() {
        waiting.clear();
        rounds = MAX_ROUNDS;
    }

    private long timeLeft() {
        return TimeUnit.SECONDS.toNanos(MAX_SECONDS) - (System.nanoTime() - began);
    }
}
