package antumbra.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Crawl;
import antumbra.harness.Machine;
import antumbra.harness.Person;
import antumbra.harness.Up;
import antumbra.test.Http;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        Http backoffice = new Http("http://127.0.0.1:" + (port + 1));
        String password;
        Http session;

        try (Up up = new Up(installation, data, port)) {
            await().until(() -> up.output().contains("curl"));
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(up.file())))
                    .isEqualTo("rw-------");
            password = passwordIn(up.output());
            session = Person.signIn(backoffice, "admin", password);
            assertThat(session.get("/api/v1/session").ok().get("siteUrl").asText())
                    .isEqualTo("http://127.0.0.1:" + port);
            assertThat(backoffice.get("/auth/options").ok().get("singleSignOn").asBoolean())
                    .isFalse();
            assertThat(backoffice.get("/auth/sso").header("Location")).startsWith("/?signInError=");
            keepsItsLastAdministrator(session, up.site().item("").ok().get("id").asText());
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
                    .allMatch(line -> line.contains("following") && line.contains(digest) && line.contains("0.2.0")));

            Machine.Ran second = Machine.run(command, "up", "--data", outside.resolve("other"), "--port", port);
            assertThat(second.exit()).isNotZero();
            assertThat(second.output()).contains("" + port);
        }
        assertThat(data.resolve("cluster.json")).doesNotExist();
        assertThat(IntStream.range(port, port + 51)).allMatch(Machine::isFree);

        try (Up up = new Up(installation, data, port)) {
            assertThat(up.site().item("").ok().get("name").asText()).isEqualTo("Renamed");
            assertThat(up.editor().head()).isEqualTo(position);

            await().until(() -> up.output().contains("curl"));
            assertThat(up.output()).doesNotContain("Password");
            assertThat(Machine.run("grep", "-rlF", password, data).output()).isEmpty();
            session.get("/api/v1/users").ok();
            String reset = passwordIn(Machine.succeed(command, "reset-password", "--data", data));
            assertThat(session.get("/api/v1/users").status()).isEqualTo(401);
            assertThat(Person.offer(backoffice, "admin", password).status()).isEqualTo(401);
            Person.signIn(backoffice, "admin", reset);
            assertThat(Machine.run(command, "reset-password", "nobody", "--data", data)
                            .output())
                    .contains("There is no user nobody.");
        }
    }

    private static String passwordIn(String output) {
        Matcher lines = Pattern.compile("Sign in as {3}admin\n {2}Password {5}(\\S{20,})")
                .matcher(output);
        assertThat(lines.find()).as(output).isTrue();
        return lines.group(1);
    }

    private static void keepsItsLastAdministrator(Http session, String page) {
        String admin =
                "/api/v1/users/" + session.get("/api/v1/session").ok().get("id").asText();
        assertThat(session.delete(admin).status()).isEqualTo(409);
        for (String change :
                List.of("'editor'", "'administrator','disabled':true", "'administrator','branch':'" + page + "'")) {
            assertThat(session.put(admin, "{'login':'admin','name':'Admin','group':%s}", change)
                            .status())
                    .isEqualTo(409);
        }
    }

    @Test
    @Tag("soak")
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
