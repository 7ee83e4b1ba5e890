package antumbra.delivery.media;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.http.Admission;
import antumbra.delivery.http.Answer;
import antumbra.media.MediaFile;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.EOFException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One answer with a file in it. All of this runs on the request's event loop, and no thread waits for the client. */
final class Download {
    private static final Logger LOG = Logger.getLogger(Download.class);
    private static final int PIECE = 256 << 10;
    private static final Duration STALL_LIMIT = Duration.ofMinutes(1);

    /** Each stream from the store holds up to a megabyte or two. */
    private static final Semaphore STREAMS =
            new Semaphore((int) (Runtime.getRuntime().maxMemory() >> 23));

    private final HttpServerRequest request;
    private final HttpServerResponse response;
    private final Admission admission;
    private final LocalMedia media;
    private final Map<String, String> headers;
    private final io.vertx.core.Context loop = Vertx.currentContext();

    Download(HttpServerRequest request, Admission admission, LocalMedia media, Map<String, String> headers) {
        this.request = request;
        this.response = request.response();
        this.admission = admission;
        this.media = media;
        this.headers = headers;
    }

    /** Answers 304 if the client has it already, and returns whether it did. */
    boolean confirmKnown() {
        String known = requireNonNullElse(request.getHeader("If-None-Match"), "");
        if (!known.equals("*") && !known.contains(requireNonNull(headers.get("ETag")))) {
            return false;
        }
        response.headers().addAll(headers);
        response.setStatusCode(304).end();
        return true;
    }

    void sendOriginal(MediaFile file) {
        if (isHead()) {
            if (begin(file.bytes()) != null) {
                response.end();
            }
        } else if (media.keepsCopyOf(file)) {
            send(media.original(file));
        } else {
            stream(file);
        }
    }

    void send(CompletableFuture<FileCache.Held> ready) {
        when(
                ready,
                held -> {
                    if (!isOver() && held.file().toFile().length() != held.size()) {
                        media.forget(held);
                        admission.unavailable(request, "The replica's copy of the file was removed; ask again.");
                    }
                    ByteRange range = begin(held.size());
                    if (range == null) {
                        held.close();
                    } else {
                        (isHead() || range.length() == 0
                                        ? response.end()
                                        : response.sendFile(held.file().toString(), range.start(), range.length()))
                                .onComplete(sent -> held.close());
                    }
                },
                () -> {});
    }

    private void stream(MediaFile file) {
        ByteRange range = range(file.bytes());
        if (range == null) {
            return;
        }
        if (!STREAMS.tryAcquire()) {
            admission.unavailable(request, "This replica is sending too many large files.");
            return;
        }
        when(media.open(file, range), content -> pump(content, file.bytes(), range.length()), STREAMS::release);
    }

    /** Reads the next piece only once the last has been sent. The headers wait for the first, so a store that is down gives 503. */
    private void pump(InputStream content, long size, long left) {
        Runnable finish = () -> {
            STREAMS.release();
            IOUtils.closeWhileHandlingException(content);
        };
        when(
                media.read(content, (int) Math.min(PIECE, left)),
                piece -> {
                    if (isOver() || piece.length < Math.min(PIECE, left)) {
                        fail(new EOFException("The stored file is shorter than it should be."));
                        finish.run();
                        return;
                    }
                    if (!response.headWritten()) {
                        begin(size);
                    }
                    long stall = loop.owner().setTimer(STALL_LIMIT.toMillis(), late -> response.reset());
                    (piece.length == left ? response.end(Buffer.buffer(piece)) : response.write(Buffer.buffer(piece)))
                            .onComplete(sent -> {
                                loop.owner().cancelTimer(stall);
                                if (sent.succeeded() && piece.length < left) {
                                    pump(content, size, left - piece.length);
                                } else {
                                    finish.run();
                                }
                            });
                },
                finish);
    }

    /** Sets the status and the headers. Null if the request has been answered instead. */
    private @Nullable ByteRange begin(long size) {
        ByteRange range = isOver() ? null : range(size);
        if (range != null) {
            response.headers()
                    .addAll(headers)
                    .set("Accept-Ranges", "bytes")
                    .set("Content-Length", Long.toString(range.length()));
            if (range.partial()) {
                response.setStatusCode(206)
                        .putHeader(
                                "Content-Range",
                                "bytes " + range.start() + "-" + (range.start() + range.length() - 1) + "/" + size);
            }
        }
        return range;
    }

    private @Nullable ByteRange range(long size) {
        String condition = request.getHeader("If-Range");
        ByteRange range = ByteRange.of(
                condition == null || condition.equals(headers.get("ETag")) ? request.getHeader("Range") : null, size);
        if (range == null) {
            admission.refuse(
                    request,
                    Answer.problem(416, "The file has only " + size + " bytes.")
                            .with("Content-Range", "bytes */" + size));
        }
        return range;
    }

    /** Exactly one of the two follows, also after the client has been told that it took too long. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private <T> void when(CompletableFuture<T> work, Consumer<T> done, Runnable failed) {
        long timer = loop.owner()
                .setTimer(
                        Workers.PATIENCE.toMillis(),
                        late -> fail(
                                new TimeoutException("It took longer than " + Workers.PATIENCE.toSeconds() + " s.")));
        work.whenComplete((result, failure) -> loop.runOnContext(ignored -> {
            loop.owner().cancelTimer(timer);
            if (failure == null) {
                done.accept(result);
            } else {
                fail(failure);
                failed.run();
            }
        }));
    }

    private void fail(Throwable failure) {
        if (isOver()) {
            return;
        }
        if (failure.getCause() instanceof Rejection refused) {
            admission.refuse(request, Answer.problem(refused.reason().status(), refused.getMessage()));
            return;
        }
        LOG.warnf("Could not serve %s: %s", request.path(), Failures.describe(failure));
        if (response.headWritten()) {
            response.reset();
        } else {
            admission.unavailable(request, "The media store is unavailable, or this replica is too busy.");
        }
    }

    private boolean isOver() {
        return response.closed() || response.ended();
    }

    private boolean isHead() {
        return request.method().equals(io.vertx.core.http.HttpMethod.HEAD);
    }
}
