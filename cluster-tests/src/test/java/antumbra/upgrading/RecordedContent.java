package antumbra.upgrading;

import static antumbra.upgrading.Question.Client.ADMINISTRATOR;
import static antumbra.upgrading.Question.Client.VISITOR;
import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.harness.Blocks;
import antumbra.harness.Pictures;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Has a release make a small site with a page in each state, and says what to ask about it. */
final class RecordedContent {
    static final String PREVIEW_KEY = "a-key-for-previews";

    /** It never falls due, and is used with a zone that has no summer time to abolish. */
    static final String FAR_OFF = "2999-01-15T09:00";

    private static final String CONTENT = "/umbraco/delivery/api/v2/content";
    private static final String TEMPLATE = "<main><h1>{page.title}</h1>{page.body}{#include footer /}</main>";

    final UUID home;
    final UUID news;
    final UUID story;

    private final Editor editor;
    private final List<UUID> pages = new ArrayList<>();
    private final UUID folder;
    private final List<Editor.MediaItem> files;

    RecordedContent(Editor editor) {
        this.editor = editor;
        Http api = editor.api();
        defineSchema();

        folder = editor.folder(null, "Files");
        Editor.MediaItem photo = editor.addFile(folder, "quay.jpg", Pictures.of("jpg", 40, 20));
        Editor.MediaItem report = editor.addFile(folder, "report.pdf", "%PDF-1.4\n".getBytes(UTF_8));
        Editor.MediaItem trashed = editor.addFile(folder, "old.txt", "Out of date".getBytes(UTF_8));
        files = List.of(photo, report, trashed);
        api.put(photo.route() + "/framing", "{'focalPoint':{'left':0.25,'top':0.5}}")
                .ok();
        api.post(trashed.route() + "/trash", "{}").ok();

        home = draft(null, "Home", "{'title':'Welcome','photo':['%s']}", photo.id());
        editor.translate(home, "sv-SE", "Hem", "{'title':'Välkommen'}");
        editor.publish(home);
        editor.bind(home, "{'name':'/sv','culture':'sv-SE'}");
        news = published(home, "News");

        story = draft(
                news,
                "Old name",
                "{'title':'First','seats':12,'next':'%s','body':'<p>The ferry <a href=\"%s\">report</a></p>','rows':%s}",
                home,
                report.url(),
                Blocks.list(new Blocks(editor).of("fact", "{'text':'Two boats'}")));
        editor.publish(story);
        editor.rename(story, "Ferry");
        editor.saveAndPublish(story, "{'title':'Second'}");
        editor.save(story, "{'title':'Not yet public'}");

        UUID embargoed = draft(news, "Embargoed", "{'title':'Soon'}");
        api.put(Editor.DOCUMENTS + embargoed + "/schedule", "{'publishAt':'%s','zone':'Asia/Tokyo'}", FAR_OFF)
                .ok();
        api.post(
                        "/api/v1/releases",
                        "{'name':'Closing','publishAt':'%sZ','items':[{'documentId':'%s','action':'unpublish'}]}",
                        FAR_OFF,
                        news)
                .ok();
        editor.protect(published(home, "Members"), true);
        editor.act(published(home, "Withdrawn"), "unpublish", "{}");
        editor.act(published(news, "Binned"), "trash", "{}");
    }

    private void defineSchema() {
        Http api = editor.api();
        api.put("/api/v1/languages/sv-SE", "{'fallback':'en-US'}").ok();
        api.put("/api/v1/dictionary/More", "{'translations':{'en-US':'Read more','sv-SE':'Läs mer'}}")
                .ok();
        api.post(
                        "/api/v1/document-types",
                        "{'alias':'fact','element':true,'properties':[{'alias':'text','editor':'Umbraco.TextBox'}]}")
                .ok();
        api.post("/api/v1/document-types", """
                {'alias':'page','variesByCulture':true,'properties':[
                  {'alias':'title','editor':'Umbraco.TextBox','variesByCulture':true,'mandatory':true},
                  {'alias':'body','editor':'Umbraco.RichText'},{'alias':'seats','editor':'Umbraco.Integer'},
                  {'alias':'next','editor':'Umbraco.ContentPicker'},{'alias':'photo','editor':'Umbraco.MediaPicker3'},
                  {'alias':'rows','editor':'Umbraco.BlockList'}]}""").ok();
        // The site's own, since the built-in theme is free to change.
        editor.siteFile("partials/footer.html", "<footer>{site.text('More')}</footer>");
        editor.siteFile("templates/page.html", TEMPLATE);
        editor.siteFile("stylesheets/site.css", "h1 { color: navy }");
    }

    private UUID draft(UUID parent, String name, String values, Object... arguments) {
        UUID id = editor.create("page", parent, name, values, arguments);
        pages.add(id);
        return id;
    }

    private UUID published(UUID parent, String name) {
        UUID id = draft(parent, name, "{'title':'%s'}", name);
        editor.publish(id);
        return id;
    }

    List<Question> questions() {
        return Stream.of(Stream.concat(ofEditors(), ofVisitors()).map(Question::alsoAfterImport), ofHistory())
                .flatMap(questions -> questions)
                .toList();
    }

    private Stream<Question> ofEditors() {
        List<String> routes = new ArrayList<>(List.of(
                "languages",
                "dictionary",
                "document-types/page",
                "document-types/fact",
                "files/templates/page.html",
                "files/partials/footer.html",
                "documents",
                "documents?parentId=" + home,
                "documents?parentId=" + news,
                "documents/" + home + "?culture=sv-SE",
                "documents/" + home + "/domains",
                "documents/" + home + "/inbound-links",
                "trash",
                "schedule",
                "releases",
                "redirects",
                "media?parentId=" + folder,
                "media/trash"));
        pages.forEach(page -> routes.add("documents/" + page));
        files.forEach(file -> routes.addAll(List.of("media/" + file.id(), "media/" + file.id() + "/file")));
        return routes.stream().map(route -> Question.get(ADMINISTRATOR, "/api/v1/" + route));
    }

    private Stream<Question> ofVisitors() {
        List<String> paths = new ArrayList<>(List.of(
                CONTENT + "?expand=" + Http.encode("properties[$all]"),
                CONTENT + "/item/news/old-name",
                "/umbraco/delivery/api/v2/media?fetch=children:" + folder,
                "/api/v1/dictionary",
                "/api/v1/search?q=ferry",
                "/",
                "/sv/",
                "/news/ferry/",
                "/news/old-name/",
                "/css/site.css"));
        pages.forEach(page -> paths.add(CONTENT + "/item/" + page));
        files.forEach(file -> paths.add(file.url()));
        return Stream.concat(
                paths.stream().map(path -> Question.get(VISITOR, path)),
                Stream.of(
                        Question.get(VISITOR, CONTENT + "/item/" + home).with(Map.of("Accept-Language", "sv-SE")),
                        Question.get(VISITOR, CONTENT).with(Map.of("Preview", "true", "Api-Key", PREVIEW_KEY))));
    }

    private Stream<Question> ofHistory() {
        String versions = Editor.DOCUMENTS + story + "/versions";
        List<String> routes = new ArrayList<>(List.of("/api/v1/audit?subject=" + story));
        pages.forEach(page -> routes.add(Editor.DOCUMENTS + page + "/versions"));
        for (String version : editor.api().get(versions).each("/id")) {
            routes.addAll(List.of(versions + "/" + version, versions + "/" + version + "/diff"));
        }
        return routes.stream().map(route -> Question.get(ADMINISTRATOR, route));
    }
}
