package antumbra.website;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Cluster;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Pictures;
import antumbra.harness.Zips;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What an operator's settings change, and what an export carries. */
@Tag("paired")
class ConfiguredWebsiteTest {
    @Test
    void aStagingSiteBehindAProxyAndAHeadlessOne() throws Exception {
        try (Cluster cluster = new Cluster("website")) {
            Node backoffice = cluster.backoffice("backoffice");
            Node staging = cluster.replica("staging")
                    .set("ANTUMBRA_WEBSITE_ENVIRONMENT", "staging")
                    .set("ANTUMBRA_WEBSITE_BASE_URL", "https://staging.test")
                    .set("ANTUMBRA_WEBSITE_SITEMAP_SIZE", 5)
                    .set("ANTUMBRA_MEDIA_HMAC_KEY", "c2VjcmV0")
                    .set("ANTUMBRA_DELIVERY_DISALLOWED_CONTENT_TYPES", "page")
                    .set("QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING", true)
                    .set("QUARKUS_HTTP_PROXY_ENABLE_FORWARDED_HOST", true)
                    .set("QUARKUS_HTTP_PROXY_TRUSTED_PROXIES", "127.0.0.1");
            Node headless = cluster.replica("headless").set("ANTUMBRA_DELIVERY_PUBLIC_ACCESS", false);
            Cluster.start(backoffice, staging, headless);
            Editor editor = backoffice.editor();
            assertThat(staging.http().get("/").text()).contains("Nothing is published here yet");
            editor.imported(Zips.of(Zips.files(Machine.REPOSITORY.resolve("sample-site"))), "");
            Http site = staging.at(editor.head()).with("Host", "evil.test");

            assertThat(site.get("/robots.txt").text()).isEqualTo("User-agent: *\nDisallow: /\n");
            assertThat(site.get("/").text())
                    .contains("href=\"https://staging.test/\"")
                    .doesNotContain("evil", "/about/");
            assertThat(site.get("/about/").status()).isEqualTo(404);
            assertThat(Pictures.describe(
                            site.get(site.get("/").html().select(".lead img").attr("src"))))
                    .startsWith("1200x750");
            List<String> parts =
                    site.get("/sitemap.xml").html().select("sitemapindex loc").eachText();
            assertThat(parts)
                    .hasSize(3)
                    .flatMap(part -> site.get(part.replace("https://staging.test", ""))
                            .html()
                            .select("url loc")
                            .eachText())
                    .containsExactlyElementsOf(site.content("?take=100").each("/route/path").stream()
                            .map(path -> "https://staging.test" + path)
                            .toList());
            assertThat(headless.at(editor.head()).get("/").status()).isEqualTo(404);
            assertThat(headless.http().get("/_antumbra/theme.css").status()).isEqualTo(200);
            assertThat(headless.http().get("/robots.txt").text())
                    .contains("GPTBot")
                    .doesNotContain("Sitemap:");

            UUID news = UUID.fromString(site.item("news").ok().get("id").asText());
            assertThat(staging.at(editor.bind(news, "{'name':'news.test'}"))
                            .with("X-Forwarded-Host", "news.test")
                            .get("/")
                            .html()
                            .select("link[rel=canonical]")
                            .attr("href"))
                    .isEqualTo("https://news.test/");
            editor.bind(UUID.fromString(site.item("").ok().get("id").asText()), "{'name':'main.test'}");
            UUID other = editor.page(editor.type(), null, "Other", "{}");
            editor.api()
                    .put("/api/v1/sites/" + other + "/settings", "{'notFoundPage':'%s'}", other)
                    .ok();
            Http prefixed =
                    staging.at(editor.bind(other, "{'name':'other.test/en'}")).with("Host", "other.test");
            assertThat(prefixed.get("/").header("Location")).isEqualTo("/en/");
            assertThat(prefixed.get("/culture/").status()).isEqualTo(404);

            settingsSurviveAnExportButPreviewLinksDoNot(cluster, backoffice, staging, news);
        }
    }

    private static void settingsSurviveAnExportButPreviewLinksDoNot(
            Cluster cluster, Node backoffice, Node replica, UUID news) {
        Editor editor = backoffice.editor();
        List<String> routes = List.of("/api/v1/sites/default/crawler-policy", "/api/v1/sites/" + news + "/settings");
        editor.api().put(routes.get(0), "{'purposes':[],'blockApi':false}").ok();
        editor.api().put(routes.get(1), "{'notFoundPage':'%s'}", news).ok();
        editor.siteFile("static/robots.txt", "# Mine");
        String link = editor.api()
                .post("/api/v1/preview-links", "{'documentId':'%s'}", news)
                .ok()
                .get("path")
                .asText()
                .replaceFirst("\\?.*", "");
        List<JsonNode> before =
                routes.stream().map(route -> editor.api().get(route).ok()).toList();
        byte[] zip = editor.export("");

        cluster.empty(backoffice, List.of(replica));
        Http site = replica.at(editor.imported(zip, "").get("position").asLong());
        assertThat(routes).map(route -> editor.api().get(route).ok()).isEqualTo(before);
        assertThat(site.get("/robots.txt").text()).isEqualTo("# Mine");
        assertThat(site.get("/").html().select(".lead")).hasSize(1);
        assertThat(site.get(link).status()).isEqualTo(403);
    }
}
