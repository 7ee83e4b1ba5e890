package antumbra.website;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import antumbra.harness.Machine;
import antumbra.test.Http;
import antumbra.test.TestNode;
import com.fasterxml.jackson.databind.JsonNode;
import crawlercommons.robots.BaseRobotRules;
import crawlercommons.robots.SimpleRobotRulesParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrawlersTest {
    private static final String GPT =
            "Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko); compatible; GPTBot/1.2; +https://openai.com/gptbot";
    private static final String API = "/umbraco/delivery/api/v2/content/item/";
    private static final Path AGENTS = Machine.SHARED.resolve("user-agents");
    private static final List<String> WELCOME = List.of(
            "Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)",
            "Mozilla/5.0 (compatible; bingbot/2.0; +http://www.bing.com/bingbot.htm)",
            "Mozilla/5.0 (compatible; Baiduspider/2.0; +http://www.baidu.com/search/spider.html)",
            "Sogou web spider/4.0(+http://www.sogou.com/docs/help/webmasters.htm#07)",
            "Mozilla/5.0 (compatible; Exabot/3.0; +http://www.exabot.com/go/robot)",
            "Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Safari/605.1.15 (Applebot/0.1; +http://www.apple.com/go/applebot)",
            "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Code/1.90.0 Chrome/122.0 Electron/29.4.0 Safari/537.36",
            "Mozilla/5.0 (Windows NT 6.1; Trident/7.0; SLCC2; rv:11.0) like Gecko",
            "Mozilla/5.0 (Linux; Android 9; Spider) AppleWebKit/537.36 Chrome/120.0 Mobile Safari/537.36");

    private final TestSite gazette = new TestSite();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPTBot",
                "ClaudeBot",
                "Claude-Web",
                "anthropic-ai",
                "CCBot",
                "Google-Extended",
                "PerplexityBot",
                "Applebot-Extended",
                "Amazonbot",
                "meta-externalagent",
                "Bytespider",
                "Diffbot"
            })
    void aListedCrawlerIsRefusedBeforeTheCacheAndCounted(String token) {
        assertThat(gazette.get("/").status()).isEqualTo(200);
        for (String agent : List.of(
                token,
                "Mozilla/5.0 (compatible; " + token.toUpperCase(Locale.ROOT) + "/1.0; +https://example.com/bot)")) {
            Http.Reply refused = gazette.visitor().with("User-Agent", agent).get("/");
            assertThat(refused.status()).isEqualTo(403);
            assertThat(refused.header("Cache-Control")).isEqualTo("private, no-store");
        }
        assertThat(gazette.get("/").status()).isEqualTo(200);
        assertThat(robots(token).isAllowed(url("/"))).isFalse();
        assertThat(REPLICAS.get(0).metric("antumbra_crawlers_blocked_total{crawler=\"" + token + "\"}"))
                .isGreaterThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {} => /umbraco /umbraco/ /robots.txt /sitemap.xml /favicon.ico
            {'blockApi':false} => /umbraco /umbraco/ /robots.txt /sitemap.xml /favicon.ico API /api/v1/search
            {'blockSite':false} => / /press /press?a /press/kit /pressing /umbraco /umbraco/ /umbraco-tips /robots.txt /sitemap.xml /favicon.ico /llms.txt
            {'blockMedia':false,'exemptPaths':['/press/'],'llmsTxt':true} => /press /press?a /press/kit /robots.txt /sitemap.xml /favicon.ico /llms.txt /media/a/b.jpg
            """)
    void theFilterAndRobotsTxtOpenTheSamePaths(String policy, String open) {
        long position = gazette.set("crawler-policy", policy).position();
        List<String> paths = List.of(
                "/",
                "/press",
                "/press?a",
                "/press/kit",
                "/pressing",
                "/umbraco",
                "/umbraco/",
                "/umbraco-tips",
                "/robots.txt",
                "/sitemap.xml",
                "/favicon.ico",
                "/llms.txt",
                API,
                "/api/v1/search",
                "/media/a/b.jpg");
        String[] expected = open.replace("API", API).split(" ");
        for (TestNode replica : REPLICAS) {
            assertThat(paths)
                    .filteredOn(path -> replica.at(position)
                                    .with("Host", gazette.host)
                                    .with("User-Agent", GPT)
                                    .get(path)
                                    .status()
                            != 403)
                    .containsExactly(expected);
        }
        BaseRobotRules rules = robots("GPTBot");
        assertThat(paths).filteredOn(path -> rules.isAllowed(url(path))).containsExactly(expected);
        assertThat(robots("Googlebot").isAllowed(url("/"))).isTrue();
        assertThat(rules.getSitemaps()).containsExactly(url("/sitemap.xml"));
        assertThat(status(GPT, "/q/health/ready")).isNotEqualTo(403);
    }

    @Test
    void ownersChooseByPurposeOrByCrawlerForTheirOwnSite() {
        TestSite other = new TestSite();
        gazette.set(
                        "crawler-policy",
                        "{'purposes':['user'],'block':['ShadyFetcher'],'allow':['claude-user'],'contentSignals':{'search':true,'ai-train':false}}")
                .ok();
        assertThat(List.of(GPT, "PerplexityBot", "ChatGPT-User/1.0", "Claude-User/1.0", "shadyfetcher/2"))
                .filteredOn(agent -> status(agent, "/") == 403)
                .containsExactly("ChatGPT-User/1.0", "shadyfetcher/2");
        assertThat(gazette.get("/robots.txt").text())
                .contains("User-agent: *\nAllow: /\nContent-Signal: ai-train=no, search=yes\n");
        assertThat(other.visitor().with("User-Agent", GPT).get("/").status()).isEqualTo(403);
        assertThat(other.get("/robots.txt").text()).doesNotContain("Content-Signal");

        gazette.set("crawler-policy", "{'enforce':false}").ok();
        assertThat(status(GPT, "/")).isEqualTo(200);
        assertThat(robots("GPTBot").isAllowed(url("/"))).isFalse();
        EDITOR.api().delete("/api/v1/sites/" + gazette.root + "/crawler-policy").ok();
        assertThat(status(GPT, "/")).isEqualTo(403);
    }

    @Test
    void aSiteBeneathAPathHasItsOwnPolicyInTheHostsRobotsTxt() {
        UUID shop = gazette.page("Shop", "{}");
        EDITOR.bind(shop, "{'name':'%s/buy'}", gazette.host);
        gazette.set("crawler-policy", "{'purposes':[]}").ok();
        EDITOR.api().put("/api/v1/sites/" + shop + "/crawler-policy", "{}").ok();

        assertThat(List.of("/", "/buy/", "/buyers", "/shop/"))
                .filteredOn(path -> status(GPT, path) == 403)
                .containsExactly("/buy/", "/shop/");
        assertThat(List.of("/", "/buy/", "/buyers"))
                .filteredOn(path -> !robots("GPTBot").isAllowed(url(path)))
                .containsExactly("/buy/");
    }

    @Test
    void thePublicListCatchesItsCrawlersButNoBrowserOrSearchEngine() throws IOException {
        assumeTrue(Files.exists(AGENTS), "Skipped: the lists are read from ../shared, which is absent.");
        List<String> welcome = new ArrayList<>(WELCOME);
        Http.JSON
                .readTree(AGENTS.resolve("browsers-top-user-agents/index.json").toFile())
                .forEach(agent -> welcome.add(agent.asText()));
        assertThat(welcome).hasSizeGreaterThan(100).allMatch(agent -> status(agent, "/") == 200);

        JsonNode loaded = load(Files.readAllBytes(AGENTS.resolve("ai-robots-txt/robots.json")))
                .ok();
        gazette.set("crawler-policy", "{'purposes':['training','search','user']}")
                .ok();
        assertThat(loaded.get("skipped").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("Applebot", "ExaBot", "PetalBot", "facebookexternalhit");
        assertThat(welcome).allMatch(agent -> status(agent, "/") == 200);
        List<String> tokens =
                EDITOR.api().get("/api/v1/sites/" + gazette.root + "/crawlers").each("/token");
        assertThat(tokens)
                .hasSizeGreaterThan(150)
                .contains("Code", "LCC", "Spider")
                .allMatch(token -> status(token + "/1.0", "/") == 403);
        assertThat(Stream.of("Googlebot", "bingbot", "Applebot", "Baiduspider"))
                .allMatch(token -> robots(token).isAllowed(url("/")));

        gazette.set("crawler-policy", "{}").ok();
        assertThat(status("Mozilla/5.0 (compatible; OAI-SearchBot/1.0; +https://openai.com/searchbot)", "/"))
                .isEqualTo(200);
    }

    @Test
    void aListReadsTheSameInAnyEncodingAndBadInputIsNamed() {
        assertThat(load("\uFEFF{\"NewBot/2.0\":{\"Function\":\"LLM training\"},\r\n\"Chrome\":{},}"
                                .getBytes(StandardCharsets.UTF_16LE))
                        .ok()
                        .get("loaded")
                        .asInt())
                .isEqualTo(1);
        assertThat(status("newbot", "/")).isEqualTo(403);
        long head = EDITOR.head();
        assertThat(load("[\"NewBot\"]".getBytes(UTF_8)).status()).isEqualTo(400);
        Map.of(
                        "{'block':['a\\nDisallow: /']}",
                        "block",
                        "{'block':['Mozilla']}",
                        "browsers",
                        "{'exemptPaths':['press']}",
                        "exemptPaths",
                        "{'purposes':['fun']}",
                        "purposes",
                        "{'robotsTag':'a\\r\\nb: c'}",
                        "robotsTag",
                        "{'contentSignals':{'x':true}}",
                        "contentSignals",
                        "{'block':['abc'],'allow':['ABC']}",
                        "also in block")
                .forEach((policy, cause) -> assertThat(gazette.set("crawler-policy", policy)
                                .json()
                                .get("detail")
                                .asText())
                        .contains(cause));
        assertThat(EDITOR.head()).isEqualTo(head);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            `  ` => noai, noimageai
            noindex, max-snippet:-1 => noindex, max-snippet:-1
            all"><script>\\r\\nSet-Cookie: a=å => all script Set-Cookie: a
            """)
    void aPagesRobotsTagOverridesTheTagAndTheHeaderAlike(String own, String expected) {
        gazette.page("Page", "{'robotsTag':'%s'}", own);
        Http.Reply page = gazette.get("/page/");
        assertThat(page.header("X-Robots-Tag")).isEqualTo(expected);
        assertThat(page.html().select("meta[name=robots]").eachAttr("content")).containsExactly(expected);
        assertThat(gazette.get("/sitemap.xml").text().contains("/page/")).isEqualTo(!own.contains("noindex"));
    }

    @Test
    void aStaticFileWinsAndLlmsTxtIsOptional() {
        gazette.page("News [new]", "{}");
        assertThat(gazette.get("/llms.txt").status()).isEqualTo(404);
        gazette.set("crawler-policy", "{'llmsTxt':true}").ok();
        assertThat(gazette.get("/llms.txt").text()).contains("- [News \\[new\\]](" + url("/news-new/") + ")");

        EDITOR.siteFile("static/" + gazette.host + "/robots.txt", "# Mine");
        assertThat(gazette.get("/robots.txt").text()).isEqualTo("# Mine");
        assertThat(new TestSite().get("/robots.txt").text()).contains("GPTBot");
    }

    private Http.Reply load(byte[] list) {
        return EDITOR.api().send("PUT", "/api/v1/sites/" + gazette.root + "/crawlers", list);
    }

    private int status(String agent, String path) {
        return gazette.visitor().with("User-Agent", agent).get(path).status();
    }

    private String url(String path) {
        return "http://" + gazette.host + path;
    }

    private BaseRobotRules robots(String token) {
        return new SimpleRobotRulesParser()
                .parseContent(
                        url("/robots.txt"),
                        gazette.get("/robots.txt").bytes(),
                        "text/plain",
                        List.of(token.toLowerCase(Locale.ROOT)));
    }
}
