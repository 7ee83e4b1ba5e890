package antumbra.housekeeping;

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
        URI url();

        @WithDefault("GET")
        String method();

        Optional<String> authorization();

        Optional<Duration> period();

        Optional<String> cron();

        @WithDefault("UTC")
        ZoneId zone();

        @WithDefault("3m")
        Duration delay();

        @WithDefault("30s")
        Duration timeout();
    }
}
