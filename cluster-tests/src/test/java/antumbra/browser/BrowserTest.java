package antumbra.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Machine;
import antumbra.harness.Up;
import antumbra.harness.Zips;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs src/test/browser in Chromium, against a cluster that starts empty. */
@Tag("paired")
class BrowserTest {
    @Test
    void anEditorsFirstDay() throws Exception {
        Path specs = Machine.newFolder("browser");
        Machine.succeed("cp", "-R", "src/test/browser/.", specs);
        Machine.succeed("npm", "ci", "--prefix", specs);
        Path sample = Machine.REPOSITORY.resolve("sample-site");
        Path zip = Files.write(specs.resolve("site.zip"), Zips.of(Zips.files(sample)));

        int webhookPort = Machine.freePorts(1);
        Files.writeString(
                Files.createDirectories(specs.resolve("data/config")).resolve("application.properties"),
                "antumbra.webhooks.retry-delays=1h\nantumbra.webhooks.allowed-hosts=127.0.0.1:" + webhookPort);
        try (Up up = new Up(Machine.INSTALLATION, specs.resolve("data"), Machine.freePorts(51), "--empty")) {
            JsonNode cluster = up.description();
            String report = Machine.succeed(
                    "env",
                    "BACKOFFICE=" + cluster.get("backoffice").asText(),
                    "SITE=" + cluster.get("site").asText(),
                    "TOKEN=" + cluster.get("token").asText(),
                    "PASSWORD="
                            + await().until(
                                            () -> up.output().replaceFirst("(?s).*?(?:Password +(\\S+)\\n.*)?$", "$1"),
                                            password -> !password.isEmpty()),
                    "PHOTO=" + sample.resolve("wwwroot/media/lantern3/ferry.jpg"),
                    "WEBHOOK_PORT=" + webhookPort,
                    "SITE_ZIP=" + zip,
                    "npm",
                    "test",
                    "--prefix",
                    specs);

            assertThat(report).contains("15 passed");
        }
    }
}
