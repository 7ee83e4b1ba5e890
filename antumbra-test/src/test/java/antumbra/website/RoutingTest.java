package antumbra.website;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.REPLICAS;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.SharedCluster;
import antumbra.test.Http;
import antumbra.test.TestNode;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class RoutingTest {
    private final TestSite gazette = new TestSite();

    @Test
    void findsByUrlThenAliasThenRedirectThenTheChosenNotFoundPage() {
        UUID news =
                gazette.page("Nyheter på ön", "{'umbracoUrlAlias':'%s, /Latest/News/ ,taken'}", "padding".repeat(40));
        gazette.page("Taken", "{}");
        assertThat(heading("/LATEST/news")).isEqualTo("Nyheter på ön");
        assertThat(heading("/taken/")).isEqualTo("Taken");
        assertThat(new TestSite().get("/latest/news").status()).isEqualTo(404);
        String old = gazette.get("/").html().select(".masthead nav a").attr("href");
        assertThat(heading(old)).isEqualTo("Nyheter på ön");

        EDITOR.rename(news, "Story");
        EDITOR.saveAndPublish(news, "{'umbracoUrlAlias':null}");
        assertThat(gazette.get(old + "?utm_source=x").status()).isEqualTo(301);
        assertThat(gazette.get(old + "?utm_source=x").header("Location")).isEqualTo("/story/?utm_source=x");
        assertThat(heading("/latest/news")).isEqualTo("Page not found");

        gazette.set("settings", "{'notFoundPage':'%s'}", gazette.page("Lost", "{}"))
                .ok();
        assertThat(heading("/latest/news")).isEqualTo("Lost");
        assertThat(gazette.get("/latest/news").status()).isEqualTo(404);
        assertThat(gazette.set("settings", "{'notFoundPage':'%s'}", UUID.randomUUID())
                        .text())
                .contains("notFoundPage");
    }

    @Test
    void pagesCanBeCalledWhatOtherRoutesAre() {
        for (String name : List.of("Scripts", "Media", "Search", "Umbraco")) {
            gazette.page(name, "{}");
            assertThat(heading("/" + name + "/")).isEqualTo(name);
        }
    }

    @Test
    void umbracoRedirectSendsTheVisitorOn() {
        gazette.page("Short cut", "{'umbracoRedirect':'%s'}", gazette.page("Target", "{}"));
        assertThat(gazette.get("/short-cut/").header("Location")).isEqualTo("/target/");
    }

    @Test
    void nothingHiddenIsShownLinkedListedOrFound() {
        UUID draft = EDITOR.create(gazette.type, gazette.root, "Secret draft", "{'umbracoUrlAlias':'a'}");
        UUID closed = gazette.page("Secret club", "{'umbracoUrlAlias':'b'}");
        UUID binned = gazette.page("Secret bin", "{'umbracoUrlAlias':'c'}");
        assertThat(gazette.get("/").text()).contains("Secret club", "Secret bin");
        EDITOR.protect(closed, true);
        EDITOR.act(binned, "trash", "{}");

        for (String path : List.of("/", "/search/", "/sitemap.xml")) {
            assertThat(gazette.get(path).text()).as(path).doesNotContainIgnoringCase("secret");
        }
        assertThat(gazette.get("/search/?q=secret").html().select(".results li"))
                .isEmpty();
        for (Object path : List.of("a", "b", "c", "secret-club", draft, "preview-" + draft, closed, binned)) {
            assertThat(gazette.visitor()
                            .with("Preview", "true")
                            .with("Api-Key", SharedCluster.API_KEY)
                            .get("/" + path)
                            .status())
                    .as("%s", path)
                    .isEqualTo(404);
        }
    }

    @Test
    void aCachedPageOutlivesOtherPagesChangesButNotItsMenus() {
        UUID news = gazette.page("News", "{}");
        UUID sport = gazette.page("Sport", "{}");
        UUID story = EDITOR.page(gazette.type, sport, "Story", "{}");
        String tag = gazette.get("/news/").header("ETag");
        String rendered = "antumbra_delivery_requests_total{outcome=\"rendered\"}";
        double before = REPLICAS.get(0).metric(rendered);

        EDITOR.saveAndPublish(story, "{'title':'Changed'}");
        assertThat(gazette.visitor().with("If-None-Match", tag).get("/news/").status())
                .isEqualTo(304);
        assertThat(REPLICAS.get(0).metric(rendered)).isEqualTo(before);

        EDITOR.saveAndPublish(sport, "{'umbracoNaviHide':true}");
        assertThat(gazette.get("/news/").html().select(".masthead nav a").eachText())
                .containsExactly("News");
        EDITOR.page(gazette.type, news, "Scoop", "{}");
        assertThat(gazette.get("/news/").html().select(".cards a").eachAttr("href"))
                .containsExactly("/news/scoop/");
    }

    @Test
    void linksCrossHostsAndAForgedHostReachesNobodyElse() {
        TestSite other = new TestSite();
        gazette.page("Links", "{'body':'<a href=\"/{localLink:%s}#top\">there</a>'}", other.page("Far", "{}"));
        Http behindProxy = gazette.visitor().with("X-Forwarded-Proto", "https");
        assertThat(behindProxy.get("/links/").html().select(".prose a").attr("href"))
                .isEqualTo("https://" + other.host + "/far/#top");

        for (Http forger : List.of(
                gazette.visitor().with("X-Forwarded-Host", "evil.test").with("Forwarded", "host=evil.test"),
                site().with("Host", gazette.host + ":666"))) {
            assertThat(canonical(forger.get("/links/"))).isEqualTo("http://" + gazette.host + "/links/");
        }
        for (String path : List.of("/", "/robots.txt")) {
            assertThat(site().with("Host", "evil.test").get(path).header("Cache-Control"))
                    .as(path)
                    .contains("private");
            assertThat(site().get(path).text()).contains(REPLICAS.get(0).url()).doesNotContain("evil");
        }
    }

    @Test
    void languagesHaveTheirOwnLinksAndASwitch() {
        String type = EDITOR.typeWith(
                "'variesByCulture':true", "{'alias':'title','editor':'Umbraco.TextBox','variesByCulture':true}");
        UUID root = EDITOR.create(type, null, unique("Root"), "{}");
        UUID page = EDITOR.create(type, root, "Boats", "{}");
        EDITOR.translate(root, "sv-SE", unique("Rot"), "{}");
        EDITOR.translate(page, "sv-SE", "Fartyg", "{}");
        EDITOR.publishBranch(root);
        String host = unique("two") + ".test";
        EDITOR.bind(root, "{'name':'%1$s/en','culture':'en-US'},{'name':'%1$s/sv','culture':'sv-SE'}", host);
        Http visitor = site().with("Host", host);

        Document swedish = visitor.get("/sv/fartyg/").html();
        assertThat(swedish.select("html").attr("lang")).isEqualTo("sv-SE");
        assertThat(swedish.select(".languages a").eachAttr("href")).containsExactly("/en/boats/", "/sv/fartyg/");
        assertThat(swedish.select("link[hreflang]"))
                .map(link -> link.attr("hreflang") + " " + link.attr("href").replace(host, "host"))
                .containsExactly(
                        "en-US http://host/en/boats/",
                        "x-default http://host/en/boats/",
                        "sv-SE http://host/sv/fartyg/");

        assertThat(visitor.get("/sitemap.xml").html().select("loc").eachText())
                .map(url -> url.replace("http://" + host, ""))
                .containsExactly("/en/", "/en/boats/", "/sv/", "/sv/fartyg/");

        EDITOR.bind(root, "{'name':'%s'}", host);
        visitor = site().with("Host", host);
        assertThat(visitor.get("/boats/").html().select(".languages a").eachAttr("href"))
                .containsExactly("/boats/", "/fartyg/?culture=sv-SE");
        assertThat(visitor.get("/fartyg/?culture=sv-SE").html().select("h1").text())
                .isEqualTo("Fartyg");
    }

    @Test
    void aSiteThatDoesNotVaryKeepsTheLanguageOfEachDomain() {
        gazette.page("Short cut", "{'umbracoRedirect':'%s'}", gazette.page("About", "{}"));
        String swedish = unique("se") + ".test";
        EDITOR.bind(
                gazette.root,
                "{'name':'%1$s'},{'name':'%1$s/sv','culture':'sv-SE'},{'name':'%2$s','culture':'sv-SE'}",
                gazette.host,
                swedish);
        EDITOR.bind(gazette.page("Shop", "{}"), "{'name':'%s.test'}", unique("shop"));

        assertThat(gazette.get("/sv/short-cut/").header("Location")).isEqualTo("/sv/about/");
        assertThat(site().with("Host", swedish)
                        .get("/about/")
                        .html()
                        .select(".languages a")
                        .eachAttr("href"))
                .containsExactly("http://" + gazette.host + "/about/", "/about/");
        assertThat(gazette.get("/sitemap.xml").html().select("loc").eachText())
                .map(url -> url.replace("http://" + gazette.host, ""))
                .containsExactly("/", "/about/", "/sv/", "/sv/about/");
    }

    @Test
    void everySiteHasASearchAlsoOnAHostThatNoDomainNames() {
        gazette.page("Zebra", "{}");
        String search =
                site().get("/" + gazette.root + "/").html().select("form").attr("action");

        assertThat(site().get(search + "?q=zebra").html().select(".results a").eachText())
                .containsExactly("Zebra");
        assertThat(gazette.get("/zebra/search/").status()).isEqualTo(404);
    }

    @Test
    void aQueryIsTakenAsABrowserSendsIt() {
        assertThat(gazette.visitor().raw("/?utm=a|b{c}^")).startsWith("HTTP/1.1 200");
        assertThat(List.of("/50%off", "/media/%zz", "/api/v1/search?q=%"))
                .map(gazette.visitor()::raw)
                .allMatch(answer -> answer.startsWith("HTTP/1.1 400") && answer.contains("hexadecimal"));
        assertThat(gazette.visitor().raw("/search/?q=50%off"))
                .startsWith("HTTP/1.1 200")
                .contains("value=\"50%off\"");
    }

    @Test
    void staticFilesAreServedFromTheRoot() {
        EDITOR.siteFile("static/" + gazette.host + "/well-known/association", "ours");

        assertThat(gazette.get("/.well-known/association").text()).isEqualTo("ours");
    }

    @Test
    void aPreviewLinkBringsBackNoWithdrawnPage() {
        UUID section = gazette.page("Section", "{}");
        UUID story = EDITOR.page(gazette.type, section, "Withdrawn story", "{}");
        EDITOR.act(section, "unpublish", "{}");

        assertThat(gazette.get(link(section, 60)).text())
                .contains("<h1>Section")
                .doesNotContain("Withdrawn");
        assertThat(heading(link(story, 60))).isEqualTo("Withdrawn story");
    }

    @Test
    void aLongListIsPagedAndSearchStaysInTheSite() {
        IntStream.range(0, 13).forEach(i -> gazette.page("Page " + i, "{'body':'<p>Zeppelin &lt;b&gt;</p>'}"));
        new TestSite().page("Zeppelin", "{}");
        Http.Reply second =
                gazette.get(gazette.get("/").html().select("a[rel=next]").attr("href"));
        assertThat(second.html().select(".cards a").eachText()).containsExactly("Page 12");
        assertThat(canonical(second)).endsWith("/?page=2");

        Document found = gazette.get("/search/?q=zeppelin%22%3E%3Cb%3E&page=2").html();
        assertThat(found.select(".results li")).hasSize(3);
        assertThat(found.select("b")).isEmpty();
        assertThat(gazette.get("/search/?q=" + "x".repeat(501)).text()).contains("at most 500");
    }

    @Test
    void aPreviewLinkShowsOneDraftUntilItExpiresOrIsRevoked() {
        UUID section = EDITOR.create(gazette.type, gazette.root, "Unpublished section", "{}");
        UUID page = EDITOR.create(gazette.type, section, "Scoop", "{}");
        UUID other = EDITOR.create(gazette.type, page, "Another secret", "{}");
        EDITOR.save(gazette.root, "{'title':'A secret title'}");
        String link = link(page, 60);

        for (TestNode replica : REPLICAS) {
            Http.Reply shown = replica.http().with("Host", gazette.host).get(link);
            assertThat(shown.html().select("h1").text()).isEqualTo("Scoop");
            assertThat(shown.text()).contains("The Gazette").doesNotContain("secret");
            assertThat(shown.header("Cache-Control")).isEqualTo("private, no-store");
            assertThat(shown.header("X-Robots-Tag")).startsWith("noindex");
        }
        EDITOR.save(page, "{'title':'Newer'}");
        assertThat(heading(link)).isEqualTo("Newer");
        assertThat(gazette.get(link.replace(page.toString(), other.toString())).status())
                .isEqualTo(403);

        String brief = link(page, 1);
        await().until(() -> gazette.get(brief).text().contains("has expired"));
        EDITOR.api().delete("/api/v1/preview-links").ok();
        link(page, 60);
        assertThat(gazette.get(link).status()).isEqualTo(403);
    }

    private static String link(UUID page, int seconds) {
        return EDITOR.api()
                .post("/api/v1/preview-links", "{'documentId':'%s','seconds':%d}", page, seconds)
                .ok()
                .get("path")
                .asText();
    }

    private String heading(String path) {
        return gazette.get(path).html().select("h1").text();
    }

    private static String canonical(Http.Reply page) {
        return page.html().select("link[rel=canonical]").attr("href");
    }
}
