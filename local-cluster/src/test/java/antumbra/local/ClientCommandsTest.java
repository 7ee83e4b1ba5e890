package antumbra.local;

import static antumbra.local.LoopbackServer.answer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.local.system.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ClientCommandsTest {

    private record Call(String line, String authorization, byte[] body) {}

    private record Reply(int status, String body) {}

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
    private LoopbackServer backoffice;

    @TempDir
    Path data;

    @BeforeEach
    void startBackoffice() throws IOException {
        backoffice = new LoopbackServer(exchange -> {
            calls.add(new Call(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    exchange.getRequestBody().readAllBytes()));
            Reply reply = replies.remove();
            answer(exchange, reply.status(), reply.body());
        });
        Json.write(
                data.resolve("cluster.json"),
                Json.object().put("backoffice", backoffice.url().toString()).put("token", "local"));
    }

    @AfterEach
    void stopBackoffice() {
        backoffice.close();
    }

    @Test
    void importZipsAFolderAndFollowsItThroughAnOutage(@TempDir Path site) throws IOException {
        Files.writeString(Files.createDirectory(site.resolve("Content")).resolve("home.config"), "<Content/>");
        Files.writeString(Files.createDirectory(site.resolve(".git")).resolve("HEAD"), "main");
        reply(202, "{'id':'7','state':'running'}");
        reply(200, "{'id':'7','state':'running'}");
        reply(503, "{'detail':'The database is down.'}");
        reply(200, "{'state':'done','position':4,'warnings':['odd'],'summary':{'contentTypes':{'created':2}}}");

        Run run = Run.of("import", site, "--data", data);

        assertThat(run).isEqualTo(new Run(0, "content types: 2 created\nImported at position 4.\n", "warning: odd\n"));
        assertThat(calls).extracting(Call::line).startsWith("POST /api/v1/imports", "GET /api/v1/imports/7");
        assertThat(calls).extracting(Call::authorization).containsOnly("Bearer local");
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(calls.get(0).body()))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("Content/home.config");
            assertThat(zip.readAllBytes()).asString(UTF_8).isEqualTo("<Content/>");
            assertThat(zip.getNextEntry()).isNull();
        }
    }

    @Test
    void aFailedDryRunPrintsItsErrors() throws IOException {
        Path zip = Files.writeString(data.resolve("site.zip"), "sent as it is");
        reply(202, "{'id':'7','state':'running'}");
        reply(200, "{'state':'failed','position':null,'errors':['home.config: unknown type']}");

        Run run = Run.of("import", zip, "--dry-run", "--data", data);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("error: home.config: unknown type");
        assertThat(calls.get(0).line()).isEqualTo("POST /api/v1/imports?dryRun=true");
        assertThat(calls.get(0).body()).asString(UTF_8).isEqualTo("sent as it is");
    }

    @Test
    void importNamesAMissingOrEmptySource(@TempDir Path empty) {
        assertThat(Run.of("import", empty, "--data", data).err()).contains(empty + " holds no files");
        assertThat(Run.of("import", empty.resolve("x.zip"), "--data", data).err())
                .contains("no readable zip or folder", "x.zip");
        assertThat(calls).isEmpty();
    }

    @Test
    void statusAlignsItsColumnsAndListsProblemsBeneath() {
        reply(200, """
                {'head':12,'digest':'00ff','leader':null,'newField':1,'nodes':[
                 {'name':'backoffice','service':'backoffice','state':'serving','position':null,'digestMatches':null},
                 {'name':'d-1','service':'delivery','version':'0.1.0','role':'Subscriber','state':'stalled',
                  'position':9,'lag':3,'digest':'00aa','digestMatches':false,'problem':'disk full','warnings':['old']}]}
                """);

        assertThat(Run.of("status", "--data", data).out()).isEqualTo("""
                Head 12, digest 00ff, leader none

                NAME        SERVICE     VERSION  ROLE        STATE    POSITION  LAG  DIGEST
                backoffice  backoffice  -        -           serving  -         -    -
                d-1         delivery    0.1.0    Subscriber  stalled  9         3    00aa

                d-1: problem: disk full
                d-1: problem: its digest is not the expected one
                d-1: warning: old
                """);
    }

    @Test
    void statusAsJsonReachesARemoteCluster() {
        reply(200, "{'head':3,'newField':true}");

        Run run = Run.of("status", "--json", "--url", backoffice.url() + "/", "--token", "remote");

        assertThat(Json.parse(run.out())).isEqualTo(Json.object().put("head", 3).put("newField", true));
        assertThat(calls.get(0).line()).isEqualTo("GET /api/v1/cluster");
        assertThat(calls.get(0).authorization()).isEqualTo("Bearer remote");
    }

    @Test
    void rebuildAsksOneNodeOrAll() {
        reply(200, "{'position':5}");
        reply(200, "{'position':6}");

        assertThat(Run.of("rebuild", "delivery-1", "--data", data).out()).contains("delivery-1", "position 5");
        assertThat(Run.of("rebuild", "--data", data).out()).contains("every replica", "position 6");
        assertThat(calls)
                .extracting(call -> new String(call.body(), UTF_8))
                .containsExactly("{\"node\":\"delivery-1\"}", "{}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            404 | {"title":"Not Found","detail":"No node is called x."} | answered 404: No node is called x.
            401 | ''                                                    | the token was refused
            200 | <html>                                                | did not answer with JSON
            """)
    void aBadAnswerIsOneLine(int status, String body, String message) {
        reply(status, body);

        Run run = Run.of("rebuild", "x", "--data", data);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void saysWhenThereIsNoCluster(@TempDir Path unused) {
        backoffice.close();

        assertThat(Run.of("status", "--data", unused).err()).contains("No cluster is ready in " + unused);
        assertThat(Run.of("status", "--data", data).err()).contains("Cannot connect to the backoffice");
        assertThat(Run.of("status", "--url", "nonsense", "--token", "t").err()).contains("http://HOST:PORT");
    }

    private void reply(int status, String json) {
        replies.add(new Reply(status, json.replace('\'', '"')));
    }
}
