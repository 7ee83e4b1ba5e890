package antumbra.media;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Export;
import antumbra.harness.Pictures;
import antumbra.harness.Zips;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The Delivery API's media routes, and media within pages. */
class MediaApiTest {
    private static final String CROP =
            "{'alias':'banner','width':300,'height':100,'coordinates':{'x1':0,'y1':0.2,'x2':0,'y2':0.3}}";

    private final String name = unique("Press Photos ");
    private final UUID folder = EDITOR.folder(null, name);
    private final Editor.MediaItem quay = EDITOR.addFile(folder, "Quay.jpg", Pictures.of("jpg", 400, 200));
    private final Editor.MediaItem report = EDITOR.addFile(folder, "Annual report.pdf", "%PDF-1.4\n".getBytes(UTF_8));

    @Test
    void anItemIsFoundByIdOrPathAndHasUmbracosShape() {
        EDITOR.api()
                .put(quay.route() + "/framing", "{'focalPoint':{'left':0.4,'top':0.65},'crops':[%s]}", CROP)
                .ok();
        ObjectNode item = (ObjectNode)
                site().media("/item/" + name.toUpperCase(Locale.ROOT).replace(" ", "%20") + "/quay")
                        .ok();

        assertThat(item).isEqualTo(site().media("/item/" + quay.id()).ok());
        assertThat(item.remove(List.of("createDate", "updateDate", "bytes")))
                .isEqualTo(Http.json(
                        "{'id':'%s','name':'Quay','mediaType':'Image','url':'%s','extension':'jpg','width':400,'height':200,'properties':{},'focalPoint':{'left':0.4,'top':0.65},'crops':[%s],'path':'/%s/quay/'}",
                        quay.id(), quay.url(), CROP, name.toLowerCase(Locale.ROOT)));
        assertThat(site().media("/items?id=%s&id=%s&id=%1$s".formatted(folder, UUID.randomUUID()))
                        .each("/url"))
                .containsExactly("");
        assertThat(EDITOR.api()
                        .put(quay.route() + "/framing", "{'focalPoint':{'left':2,'top':0}}")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void queriesFollowTheMediaRules() {
        String children = "?fetch=children:" + folder;
        EDITOR.folder(folder, "Zoo");

        assertThat(site().with("Preview", true)
                        .with("Start-Item", "none")
                        .media(children)
                        .each("/name"))
                .containsExactly("Quay", "Annual report", "Zoo");
        assertThat(site().media(children + "&filter=mediaType:umbracoMediaArticle&filter=name:REP")
                        .each("/name"))
                .containsExactly("Annual report");
        assertThat(site().media(children + "&sort=sortOrder:desc&sort=name:asc&skip=1")
                        .each("/name"))
                .containsExactly("Quay", "Zoo");
        assertThat(site().media("?fetch=children:/&filter=name:" + name.substring(13))
                        .each("/name"))
                .containsExactly(name);
        assertThat(site().media("?fetch=children:nowhere").each("/name")).isEmpty();
        Map.of(
                        "",
                        "Selector",
                        children + "&filter=Name:a",
                        "Filter",
                        children + "&filter=name:a:b",
                        "Filter",
                        children + "&sort=level:asc",
                        "Sort")
                .forEach((query, kind) -> assertThat(
                                site().media(query).json().get("title").asText())
                        .isEqualTo(kind + " option not found"));
    }

    @Test
    void aPickShowsTheItemWithItsOwnFramingAndFollowsIt() {
        String alias = unique("photo");
        EDITOR.api()
                .post(
                        "/api/v1/media-types",
                        "{'alias':'%s','properties':[{'alias':'umbracoFile','editor':'Umbraco.ImageCropper'},{'alias':'credit','editor':'Umbraco.TextBox'}]}",
                        alias)
                .ok();
        String id = EDITOR.api()
                .send("POST", Editor.MEDIA + "uploads?fileName=a.png&mediaType=" + alias, Pictures.of("png", 4, 4))
                .ok()
                .get("id")
                .asText();
        EDITOR.api()
                .put(Editor.MEDIA + id + "/framing", "{'focalPoint':{'left':0.1,'top':0.1},'crops':[%s]}", CROP)
                .ok();
        UUID page = EDITOR.page(
                EDITOR.type("photo:MediaPicker3", "many:MultiNodeTreePicker"),
                null,
                unique("Page"),
                "{'photo':[{'mediaKey':'%s','focalPoint':{'left':0.9,'top':0.9}}],'many':['umb://media/%1$s']}",
                id);

        JsonNode properties = site().item(page).ok().get("properties");
        assertThat(properties.at("/photo/0/focalPoint/left").asDouble()).isEqualTo(0.9);
        assertThat(properties.at("/photo/0/crops/0")).isEqualTo(Http.json(CROP));
        assertThat(properties.at("/photo/0/properties")).isEmpty();
        assertThat(properties.at("/many/0").fieldNames())
                .toIterable()
                .contains("url")
                .doesNotContain("crops", "focalPoint");
        assertThat(EDITOR.api().get(Editor.MEDIA + id + "/inbound-links").each("/id"))
                .containsExactly(page.toString());

        site().item(page + "?expand=$all").ok();
        EDITOR.api()
                .patch(Editor.MEDIA + id, "{'values':{'credit':'The harbour office'}}")
                .ok();
        assertThat(site().item(page + "?expand=$all").ok().at("/properties/photo/0/properties"))
                .isEqualTo(Http.json("{'credit':'The harbour office'}"));
        assertThat(EDITOR.api().delete("/api/v1/media-types/" + alias).status()).isEqualTo(409);
        EDITOR.api().post(Editor.MEDIA + id + "/trash", "{}").ok();
        assertThat(site().item(page).ok().at("/properties/photo")).isEmpty();
    }

    @Test
    void linksAndImagesLeadToTheFile() {
        UUID page = EDITOR.page(
                EDITOR.type("body:RichText", "links:MultiUrlPicker"),
                null,
                unique("Page"),
                "{'body':'<a href=\"/{localLink:%s}#page=2\" type=\"media\">a</a><img src=\"/old.jpg?width=50\" data-udi=\"umb://media/%s\">','links':[{'udi':'umb://media/%1$s','queryString':'#page=2'}]}",
                report.id(),
                quay.id());
        JsonNode properties = site().item(page).ok().get("properties");

        assertThat(properties.at("/body/markup").asText())
                .isEqualTo(
                        "<a href=\"%s#page=2\" data-destination-id=\"%s\" data-destination-type=\"umbracoMediaArticle\" data-link-type=\"Media\">a</a><img src=\"%s?width=50\">",
                        report.url(), report.id(), quay.url());
        assertThat(properties.at("/links/0"))
                .isEqualTo(Http.json(
                        "{'url':'%s#page=2','queryString':'#page=2','title':'Annual report','target':null,'destinationId':'%s','destinationType':'umbracoMediaArticle','route':null,'linkType':'Media','culture':null}",
                        report.url(), report.id()));
    }

    @Test
    void anImportBringsItsFilesListsTheMissingOnesAndALaterOneFillsTheGaps() {
        Export export = new Export();
        String at = unique("f");
        export.media(at + "/here.txt", "here");
        export.media(at + "/late.txt", null);
        export.page(null, unique("Site"), "See /media/" + at + "/attached.txt");
        export.files.put("wwwroot/media/" + at + "/attached.txt", "attached");

        assertThat(EDITOR.imported(Zips.of(export.files), "").get("warnings").toString())
                .contains(at + "/late.txt is missing")
                .doesNotContain("here.txt");
        assertThat(site().get("/media/" + at + "/here.txt").text()).isEqualTo("here");
        assertThat(site().get("/media/" + at + "/attached.txt").text()).isEqualTo("attached");
        assertThat(site().get("/media/" + at + "/late.txt").status()).isEqualTo(404);

        long filled = EDITOR.imported(Zips.of(Map.of("media/" + at + "/late.txt", "late")), "")
                .get("position")
                .asLong();
        assertThat(site().get("/media/" + at + "/late.txt").text()).isEqualTo("late");
        assertThat(export.into(EDITOR)).isEqualTo(filled);
    }
}
