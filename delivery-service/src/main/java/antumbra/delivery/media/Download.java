package antumbra.delivery.media;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.delivery.http.Admission;
import antumbra.delivery.http.Answer;
import antumbra.delivery.images.ImageCommands;
import antumbra.media.MediaFile;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One answer with a file in it. All of this runs on the request's event loop, and no thread waits for the client. */
final class Download {
    private static final Logger LOG = Logger.getLogger(Download.class);
    private static final Duration STALL_LIMIT = Duration.ofMinutes(1);

    private final HttpServerRequest request;
    private final HttpServerResponse response;
    private final Receiver receiver;
    private final Admission admission;
    private final LocalMedia media;
    private final Map<String, String> headers;
    private final io.vertx.core.Context loop = Vertx.currentContext();

    Download(HttpServerRequest request, Admission admission, LocalMedia media, Map<String, String> headers) {
        this.request = request;
        this.response = request.response();
        this.receiver = new Receiver(request, STALL_LIMIT);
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
            sendCopy(() -> media.original(file), () -> stream(file));
        } else {
            stream(file);
        }
    }

    void sendResized(MediaFile file, ImageCommands commands) {
        sendCopy(
                () -> media.resized(file, commands),
                () -> when(media.resizedInMemory(file, commands), Part::close)
                        .onSuccess(this::sendWhole)
                        .onFailure(this::fail));
    }

    private void sendCopy(Supplier<CompletableFuture<FileCache.Held>> copy, Runnable pastTheCache) {
        when(copy.get(), FileCache.Held::close)
                .compose(
                        held -> held.confirm() ? Future.succeededFuture(held) : when(copy.get(), FileCache.Held::close))
                .onSuccess(this::sendFile)
                .onFailure(failure -> {
                    if (CacheUnusable.caused(failure) && !isOver()) {
                        pastTheCache.run();
                    } else {
                        fail(failure);
                    }
                });
    }

    private void sendFile(FileCache.Held held) {
        ByteRange range = begin(held.size());
        if (range == null) {
            held.close();
            return;
        }
        Future<Void> write = isHead() || range.length() == 0
                ? response.end()
                : response.sendFile(held.file().toString(), range.start(), range.length());
        receiver.await(write, stalled -> {}).onComplete(sent -> {
            held.close();
            if (sent.failed() && !isOver()) {
                receiver.drop();
            }
        });
    }

    private void sendWhole(Part whole) {
        ByteRange range = begin(whole.bytes().remaining());
        if (range == null) {
            whole.close();
        } else {
            int length = isHead() ? 0 : (int) range.length();
            whole.bytes().position((int) range.start()).limit((int) range.start() + length);
            new Pump(response, receiver, length, whole, null).run();
        }
    }

    /** The headers wait for the first part, so a store that is down gives 503. */
    private void stream(MediaFile file) {
        ByteRange range = range(file.bytes());
        if (range == null) {
            return;
        }
        Pump.Source source = (offset, length) -> when(media.read(file, range.start() + offset, length), Part::close);
        source.read(0, (int) Math.min(Pump.FIRST_PART, range.length()))
                .onFailure(this::fail)
                .onSuccess(first -> {
                    if (begin(file.bytes()) == null) {
                        first.close();
                    } else {
                        new Pump(response, receiver, range.length(), first, source)
                                .run()
                                .onFailure(this::fail);
                    }
                });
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
                    Answer.problem(ProblemCode.RANGE_NOT_SATISFIABLE, "The file has only " + size + " bytes.")
                            .with("Content-Range", "bytes */" + size));
        }
        return range;
    }

    /** @param discard gets a result that comes after the client has been told that it took too long */
    @SuppressWarnings("FutureReturnValueIgnored")
    private <T> Future<T> when(CompletableFuture<T> work, Consumer<T> discard) {
        Promise<T> outcome = Promise.promise();
        long timer = loop.owner()
                .setTimer(
                        Workers.PATIENCE.toMillis(),
                        late -> outcome.tryFail(
                                new TimeoutException("It took longer than " + Workers.PATIENCE.toSeconds() + " s.")));
        work.whenComplete((result, failure) -> loop.runOnContext(ignored -> {
            loop.owner().cancelTimer(timer);
            if (failure != null) {
                outcome.tryFail(failure);
            } else if (!outcome.tryComplete(result)) {
                discard.accept(result);
            }
        }));
        return outcome.future();
    }

    private void fail(Throwable failure) {
        if (isOver()) {
            return;
        }
        if (failure.getCause() instanceof Rejection refused) {
            admission.refuse(request, Answer.problem(refused));
            return;
        }
        LOG.warnf("Could not serve %s: %s", request.path(), Failures.describe(failure));
        if (response.headWritten()) {
            receiver.drop();
        } else if (CacheUnusable.caused(failure)) {
            admission.unavailable(
                    request,
                    ProblemCode.STORE_UNAVAILABLE,
                    "This replica's disk is full or unusable, and this image cannot be resized without it.");
        } else {
            admission.unavailable(
                    request,
                    ProblemCode.STORE_UNAVAILABLE,
                    "The media store is unavailable, or this replica is too busy.");
        }
    }

    private boolean isOver() {
        return response.closed() || response.ended();
    }

    private boolean isHead() {
        return request.method().equals(io.vertx.core.http.HttpMethod.HEAD);
    }
}
