package antumbra.housekeeping;

import antumbra.settings.Explained;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithParentName;
import java.net.URI;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/** Scheduled tasks that call a URL, by name. */
@ConfigMapping(prefix = "antumbra.tasks")
interface TaskSettings {
    @WithParentName
    Map<String, Task> byName();

    /** One task. It has either a period or a cron expression. */
    interface Task {

        @Explained("What the task calls. Any answer but 2xx fails the run.")
        URI url();

        @Explained("The request's method.")
        @WithDefault("GET")
        String method();

        @Explained("The request's `Authorization` header.")
        Optional<String> authorization();

        @Explained(value = "How often it runs. A task has either this or `cron`.", accepts = "interval")
        Optional<Duration> period();

        @Explained("When it runs, as a cron expression.")
        Optional<String> cron();

        @Explained("The zone in which `cron` is read.")
        @WithDefault("UTC")
        ZoneId zone();

        @Explained("The wait before its first run.")
        @WithDefault("3m")
        Duration delay();

        @Explained(value = "For each call.", accepts = "interval")
        @WithDefault("30s")
        Duration timeout();
    }
}
