package antumbra.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Crawl;
import antumbra.harness.Machine;
import antumbra.harness.Up;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The distribution, unpacked outside the checkout and used as a new user would. */
@Tag("paired")
class UpTest {
    @Test
    void runsTheSampleSiteRestartsADeadNodeAndKeepsEverythingAcrossAStop(@TempDir Path outside) throws Exception {
        Machine.succeed("make", "-C", Machine.REPOSITORY, "--assume-old=target/antumbra/bin/antumbra", "dist");
        Machine.succeed("tar", "-xzf", Machine.REPOSITORY.resolve("target/antumbra.tar.gz"), "-C", outside);
        Path installation = outside.resolve("antumbra");
        Path command = installation.resolve("bin/antumbra");
        Path data = outside.resolve("my data");
        int port = Machine.freePorts(51);
        UUID home;
        long position;

        try (Up up = new Up(installation, data, port)) {
            await().until(() -> up.output().contains("curl"));
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(up.file())))
                    .isEqualTo("rw-------");
            home = UUID.fromString(up.site().item("").ok().get("id").asText());
            assertThat(up.site().content("").ok().get("total").asInt()).isGreaterThan(5);
            Crawl.findsEveryPage(up.site());
            assertThat(up.site().get("/").html().select("link[rel=canonical]").attr("href"))
                    .isEqualTo("http://127.0.0.1:" + port + "/");
            assertThat(up.site().get("/robots.txt").text()).contains("User-agent: GPTBot", "User-agent: *\nAllow: /\n");
            up.editor().rename(home, "Renamed");
            position = up.editor().publish(home);

            long pid = up.description().at("/nodes/1/pid").asLong();
            Machine.signal("KILL", pid);
            await().until(() -> {
                assertThat(up.site().item("").status()).isEqualTo(200);
                return up.description().at("/nodes/1/pid").asLong() != pid;
            });
            await().ignoreExceptions()
                    .until(() -> up.replicas().get(0).at(position).item(home).status() == 200);

            assertThat(Machine.succeed(
                            command, "import", installation.resolve("sample-site"), "--dry-run", "--data", data))
                    .contains("documents");
            String digest = up.editor().cluster().get("digest").asText();
            await().untilAsserted(() -> assertThat(Machine.succeed(command, "status", "--data", data)
                            .lines()
                            .filter(line -> line.startsWith("delivery")))
                    .hasSize(2)
                    .allMatch(line -> line.contains("following") && line.contains(digest) && line.contains("0.1.0")));

            Machine.Ran second = Machine.run(command, "up", "--data", outside.resolve("other"), "--port", port);
            assertThat(second.exit()).isNotZero();
            assertThat(second.output()).contains("" + port);
        }
        assertThat(data.resolve("cluster.json")).doesNotExist();
        assertThat(IntStream.range(port, port + 51)).allMatch(Machine::isFree);

        try (Up up = new Up(installation, data, port)) {
            assertThat(up.site().item("").ok().get("name").asText()).isEqualTo("Renamed");
            assertThat(up.editor().head()).isEqualTo(position);
        }
    }

    @Test
    void usesTheDatabaseThatAJdbcUrlNames() throws Exception {
        try (Cluster own = new Cluster("jdbc-url")) {
            own.execute("create user site password 'secret'; grant create on schema public to site");
            String url = own.database().jdbcUrl() + "?user=site&password=secret";
            try (Up up = new Up(
                    Machine.INSTALLATION,
                    own.folder().resolve("up"),
                    Machine.freePorts(51),
                    "--replicas",
                    "1",
                    "--jdbc-url",
                    url)) {
                assertThat(own.query("select id from document"))
                        .contains(up.site().item("").ok().get("id").asText());
                assertThat(up.description().at("/database/pid").isNull()).isTrue();
            }
        }
    }
}
