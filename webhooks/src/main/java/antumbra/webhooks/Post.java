package antumbra.webhooks;

import static java.util.Objects.requireNonNullElse;

import antumbra.queue.Failures;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One request, within a time limit. It follows no redirect, and keeps nothing of the answer but its status. */
final class Post {
    /** A short answer is read to its end, so that the connection can be used again. */
    private static final int MAX_ANSWER_BYTES = 64 << 10;

    /** @param problem null for a success */
    record Answer(@Nullable Integer status, @Nullable String problem) {}

    private final Duration timeout;
    private @Nullable HttpClient client;

    Post(Duration timeout) {
        this.timeout = timeout;
    }

    CompletableFuture<Answer> send(HttpRequest request) {
        AtomicInteger status = new AtomicInteger();
        AtomicLong read = new AtomicLong();
        CompletableFuture<Boolean> overlong = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> call = client().sendAsync(request, head -> {
            status.set(head.statusCode());
            return HttpResponse.BodySubscribers.ofByteArrayConsumer(part -> {
                if (part.isPresent() && read.addAndGet(part.get().length) > MAX_ANSWER_BYTES) {
                    overlong.complete(true);
                }
            });
        });
        return CompletableFuture.anyOf(call, overlong)
                .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
                .handle((done, failure) -> {
                    call.cancel(true);
                    return status.get() == 0 && failure != null
                            ? new Answer(null, describe(failure))
                            : of(status.get());
                });
    }

    private static Answer of(int status) {
        return new Answer(
                status,
                switch (status / 100) {
                    case 2 -> null;
                    case 3 -> "It answered " + status + ", and redirects are not followed.";
                    default -> "It answered " + status + ".";
                });
    }

    private String describe(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException ? requireNonNullElse(failure.getCause(), failure) : failure;
        if (cause instanceof TimeoutException || cause instanceof HttpTimeoutException) {
            return "It did not answer within " + timeout.toMillis() + " ms.";
        }
        return cause instanceof ConnectException
                ? "Its host is unknown, or refused the connection."
                : "The request failed: " + Failures.describe(cause);
    }

    /** Not before it is needed, since it costs a thread and the trust store. */
    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .connectTimeout(timeout)
                    .build();
        }
        return client;
    }
}
