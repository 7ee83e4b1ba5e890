package antumbra.users;

import static antumbra.harness.SharedCluster.BACKOFFICE;
import static antumbra.harness.SharedCluster.EDITOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrowserHeadersTest {
    private static final Http ANYONE = BACKOFFICE.http();

    @ParameterizedTest
    @ValueSource(strings = {"/", "/api/v1/cluster", "/auth/options", "/umbraco", "/q/openapi", "/assets/missing.js"})
    void everyAnswerConfinesTheBrowser(String path) {
        Http.Reply reply = ANYONE.get(path);
        assertThat(reply.header("Content-Security-Policy"))
                .isEqualTo(
                        "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob: %1$s; frame-src %1$s; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
                                .formatted(SharedCluster.SITE_URL));
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(reply.header("Cache-Control")).isIn("no-cache", "no-store");
    }

    @Test
    void thePageIsAlwaysCheckedAndItsAssetsNever() {
        Http.Reply page = ANYONE.get("/");
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.header("Cache-Control")).isEqualTo("no-cache");
        Http.Reply script = ANYONE.get(URI.create("/")
                .resolve(page.html().select("script[src*=assets]").attr("src"))
                .toString());
        assertThat(script.status()).isEqualTo(200);
        assertThat(script.header("Cache-Control")).contains("immutable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/umbraco", "/umbraco/", "/umbraco/section/content?x=1"})
    void umbracosAddressLeadsToTheWebApp(String path) {
        Http.Reply reply = ANYONE.get(path);
        assertThat(reply.status()).isEqualTo(302);
        assertThat(reply.header("Location")).isEqualTo("/");
    }

    @Test
    void anUploadedFileIsSandboxed() {
        byte[] drawing =
                "<svg xmlns='http://www.w3.org/2000/svg'><script>document.title='ran'</script></svg>".getBytes(UTF_8);
        Http.Reply file =
                EDITOR.api().get(EDITOR.addFile(null, "drawing.svg", drawing).route() + "/file");
        assertThat(file.headers().allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .startsWith("sandbox; default-src 'none'");
    }
}
