package antumbra.webhooks;

import static java.util.Objects.requireNonNullElse;

import antumbra.cluster.ThisNode;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.queue.Daemons;
import antumbra.queue.Failures;
import jakarta.inject.Singleton;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Makes one attempt at a delivery. Only making the body takes a thread, so a slow receiver holds none. */
@Singleton
final class Sender {
    private static final Logger LOG = Logger.getLogger(Sender.class);
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);

    /** The version whose webhooks these follow. Receivers may look for it. */
    private static final String UMBRACO = "Umbraco-Cms/17.0.0";

    /** Each takes a connection from the pool. */
    private static final int RENDERERS = 2;

    private final Bodies bodies;
    private final Targets targets;
    private final ThisNode node;
    private final Post post;
    private final ExecutorService renderers;

    Sender(Bodies bodies, Targets targets, ThisNode node, WebhookSettings settings) {
        this.bodies = bodies;
        this.targets = targets;
        this.node = node;
        post = new Post(settings.timeout());
        renderers = Daemons.pool("webhook", RENDERERS, Webhooks.MAX_WEBHOOKS * settings.concurrency());
    }

    /** Returns at once. The listener gets exactly one result, whatever goes wrong. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void send(Claim claim, Consumer<Result> listener) {
        Instant began = Instant.now();
        CompletableFuture.completedFuture(claim)
                .thenComposeAsync(taken -> attempt(taken, began), renderers)
                .exceptionally(failure -> result(claim, began, new Post.Answer(null, describe(claim, failure)), null))
                .thenAccept(listener);
    }

    private CompletableFuture<Result> attempt(Claim claim, Instant began) {
        targets.require(claim.subscription().definition().url());
        Bodies.Body body = bodies.of(claim).orElse(null);
        if (body == null) {
            return CompletableFuture.completedFuture(
                    new Result(claim, null, "A later change has overtaken it, so it is no longer true."));
        }
        String note = body.note();
        return post.send(request(claim, body)).thenApply(answer -> result(claim, began, answer, note));
    }

    private HttpRequest request(Claim claim, Bodies.Body body) {
        Subscription subscription = claim.subscription();
        Instant now = Instant.now();
        String id = claim.id().toString();
        byte[] bytes = Json.bytes(body.json());
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        subscription.definition().url())
                .POST(HttpRequest.BodyPublishers.ofByteArray(bytes))
                .header("Content-Type", "application/json; charset=utf-8")
                .header("User-Agent", UMBRACO + " Antumbra/" + node.version())
                .header("Umb-Webhook-Event", claim.event().alias())
                .header("Umb-Webhook-RetryCount", Integer.toString(claim.attempt() - 1))
                .header("Umb-Webhook-Date", HTTP_DATE.format(now))
                .header("Antumbra-Position", Long.toString(body.position()))
                .header("Antumbra-Change-Position", Long.toString(claim.position()))
                .header("Webhook-Id", id)
                .header("Webhook-Timestamp", Long.toString(now.getEpochSecond()))
                .header(
                        "Webhook-Signature",
                        subscription.secrets().stream()
                                .map(secret -> Signature.of(secret, id, now.getEpochSecond(), bytes))
                                .collect(Collectors.joining(" ")));
        claim.purgeHeader().ifPresent(keys -> request.header("Antumbra-Purge", keys));
        subscription.definition().headers().forEach(request::setHeader);
        return request.build();
    }

    private Result result(Claim claim, Instant began, Post.Answer answer, @Nullable String note) {
        long millis = Duration.between(began, Instant.now()).toMillis();
        return new Result(
                claim,
                new WebhookAttempt(claim.attempt(), began, node.name(), millis, answer.status(), answer.problem()),
                note);
    }

    private static String describe(Claim claim, Throwable failure) {
        Throwable cause = requireNonNullElse(failure.getCause(), failure);
        if (!(cause instanceof Rejection) && !Failures.isOutage(cause)) {
            LOG.warnf(cause, "Could not make the delivery %s of %s", claim.id(), claim.subscription());
        }
        return "Not sent: " + Failures.describe(cause);
    }
}
