package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code wrk -t1 -c32}, asking for paths at random. It names a browser, so the crawler check has work to do. */
final class Load {
    private static final String BROWSER =
            "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([\\d.]+)");

    private final Path script;

    Load(List<String> paths) throws IOException {
        Path folder = Machine.newFolder("wrk");
        script = Files.writeString(
                folder.resolve("script.lua"), """
                local requests = {}
                function init()
                  for path in io.lines([[%s]]) do requests[#requests + 1] = wrk.format(nil, path) end
                end
                function request() return requests[math.random(#requests)] end
                """.formatted(Files.write(folder.resolve("paths"), paths)));
    }

    /** Requests a second, none of which may fail. */
    double rate(String url, int seconds) {
        String output = Machine.succeed(
                Machine.tool("wrk"),
                "-t1",
                "-c32",
                "-d" + seconds,
                "--timeout=30",
                "-HUser-Agent: " + BROWSER,
                "-s" + script,
                url);
        assertThat(output).doesNotContain("Non-2xx", "Socket errors");
        Matcher rate = RATE.matcher(output);
        assertThat(rate.find()).as(output).isTrue();
        return Double.parseDouble(rate.group(1));
    }
}
