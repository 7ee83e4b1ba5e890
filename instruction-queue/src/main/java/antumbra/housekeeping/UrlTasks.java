package antumbra.housekeeping;

import antumbra.jobs.JobContext;
import antumbra.jobs.JobSource;
import antumbra.jobs.RecurringJob;
import antumbra.jobs.Timing;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apiguardian.api.API;

/** A cluster job for each task under {@code antumbra.tasks}. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class UrlTasks implements JobSource {
    private final List<RecurringJob> jobs = new ArrayList<>();

    UrlTasks(TaskSettings settings) {
        HttpClient client = null;
        for (Map.Entry<String, TaskSettings.Task> named : settings.byName().entrySet()) {
            client = client == null
                    ? HttpClient.newBuilder()
                            .version(HttpClient.Version.HTTP_1_1)
                            .build()
                    : client;
            TaskSettings.Task task = named.getValue();
            try {
                jobs.add(
                        new UrlTask(named.getKey(), timing(task), task.delay(), task.timeout(), request(task), client));
            } catch (IllegalArgumentException wrong) {
                throw new io.quarkus.runtime.configuration.ConfigurationException(
                        "antumbra.tasks." + named.getKey() + ": " + wrong.getMessage());
            }
        }
    }

    @Override
    public List<RecurringJob> jobs() {
        return List.copyOf(jobs);
    }

    private static Timing timing(TaskSettings.Task task) {
        if (task.period().isPresent() == task.cron().isPresent()) {
            throw new IllegalArgumentException("set either period or cron.");
        }
        return task.period()
                .map(Timing::every)
                .orElseGet(() -> Timing.cron(task.cron().orElseThrow(), task.zone()));
    }

    private static HttpRequest request(TaskSettings.Task task) {
        HttpRequest.Builder request = HttpRequest.newBuilder(task.url())
                .method(task.method().toUpperCase(Locale.ROOT), HttpRequest.BodyPublishers.noBody());
        task.authorization().ifPresent(value -> request.header("Authorization", value));
        return request.build();
    }

    private record UrlTask(
            String name, Timing timing, Duration firstDelay, Duration timeout, HttpRequest request, HttpClient client)
            implements RecurringJob {
        /** Redirects are not followed, and errors leave out the URL, which may hold a secret. */
        @Override
        public void run(JobContext context) throws IOException, InterruptedException, ExecutionException {
            CompletableFuture<HttpResponse<Void>> call =
                    client.sendAsync(request, HttpResponse.BodyHandlers.discarding());
            try {
                int status = call.get(timeout.toMillis(), TimeUnit.MILLISECONDS).statusCode();
                if (status / 100 != 2) {
                    throw new IOException(request.uri().getHost() + " answered with HTTP " + status + ".");
                }
            } catch (TimeoutException late) {
                throw new IOException(
                        request.uri().getHost() + " did not answer within " + timeout.toSeconds() + " s.", late);
            } finally {
                call.cancel(true);
            }
        }
    }
}
