package antumbra.local.up;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.CancellationException;

/** The questions that the command asks of its nodes. No answer counts as "no". */
final class Probes {

    static final String CONTENT = "/umbraco/delivery/api/v2/content";

    /** Above the 5 s for which a replica may wait for a position. */
    private static final Duration LIMIT = Duration.ofSeconds(10);

    private static final Duration PULSE_LIMIT = Duration.ofSeconds(3);
    private static final int NO_ANSWER = 0;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    boolean isReady(Node node) {
        return succeeds(get(node.managementUrl().resolve("/q/health/ready")));
    }

    LivenessWatch.Pulse pulse(Node node) {
        return switch (status(
                get(node.managementUrl().resolve("/q/health/live")).timeout(PULSE_LIMIT))) {
            case 200 -> LivenessWatch.Pulse.UP;
            case 503 -> LivenessWatch.Pulse.DOWN;
            default -> LivenessWatch.Pulse.SILENT;
        };
    }

    boolean serves(Node replica, long position) {
        return succeeds(get(replica.url().resolve(CONTENT)).header("Antumbra-Min-Position", String.valueOf(position)));
    }

    boolean hasHomePage(URI site) {
        return succeeds(get(site.resolve(CONTENT + "/item/")));
    }

    private static HttpRequest.Builder get(URI url) {
        return HttpRequest.newBuilder(url).timeout(LIMIT);
    }

    private boolean succeeds(HttpRequest.Builder request) {
        return status(request) == 200;
    }

    private int status(HttpRequest.Builder request) {
        try {
            return http.send(request.build(), BodyHandlers.discarding()).statusCode();
        } catch (IOException e) {
            return NO_ANSWER;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
