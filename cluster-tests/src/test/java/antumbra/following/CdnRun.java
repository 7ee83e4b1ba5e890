package antumbra.following;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.following.RandomSite.Action;
import antumbra.harness.Listener;
import antumbra.harness.Node;
import antumbra.harness.Pictures;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Random edits to one site, with a model of a CDN between it and a reader who asks for everything after each. */
final class CdnRun {
    private static final String CONTENT = "/umbraco/delivery/api/v2/content";
    private static final List<String> PATHS =
            List.of("/", "/a/", "/b/", "/c/", "/a/b/", "/a/a/", "/c/b/", "/b/a/", "/c/a/b/", "/also/");

    /** The others purge nearly everything, and would hide a missing key. */
    private static final List<Action> NARROW = Stream.of(Action.values())
            .filter(action -> action.compareTo(Action.PROTECT) <= 0 && action != Action.DELETE)
            .toList();

    private final Editor editor;
    private final Node replica;
    private final ModelCdn cdn;
    private final long seed;
    private final Random random;
    private final RandomSite site;
    private final UUID folder;
    private final Editor.MediaItem picture;
    private final UUID aliased;
    private final List<String> done = new ArrayList<>();

    CdnRun(Editor editor, Node replica, ModelCdn cdn, long seed) {
        this.editor = editor;
        this.replica = replica;
        this.cdn = cdn;
        this.seed = seed;
        random = new Random(seed);
        site = new RandomSite(editor);
        folder = editor.folder(null, "Folder " + seed);
        picture = editor.addFile(folder, "quay.png", Pictures.of("png", 8, 8));
        aliased = editor.page(
                editor.type("umbracoUrlAlias:TextBox", "photo:MediaPicker3"),
                site.pages.get(3),
                "b",
                "{'photo':[{'mediaKey':'%s'}]}",
                picture.id());
        site.pages.add(aliased);
    }

    void run(int steps) {
        cdn.purge(List.of("all"));
        try (Listener listener = Listener.after(replica.http(), editor.head())) {
            long position = editor.head();
            readEverything(position);
            for (int step = 0; step < steps; step++) {
                edit();
                long from = position;
                position = editor.head();
                if (position > from) {
                    listener.upTo(position).stream()
                            .filter(event -> event.id() > from)
                            .forEach(event -> cdn.purge(event.purge()));
                    readEverything(position);
                }
            }
        } finally {
            site.clear();
        }
    }

    private void edit() {
        int kind = random.nextInt(10);
        int x = random.nextInt(60);
        int y = random.nextInt(60);
        if (kind < 2) {
            done.add("other " + x + " " + y);
            assertThat(editOther(x, y).status()).isLessThan(500);
        } else {
            List<Action> actions = kind == 2 ? List.of(Action.values()) : NARROW;
            Action action = actions.get(random.nextInt(actions.size()));
            done.add(action + " " + x + " " + y);
            site.make(action, x, y);
        }
    }

    private Http.Reply editOther(int x, int y) {
        Http api = editor.api();
        return switch (x % 7) {
            case 0 -> {
                api.patch(
                        Editor.DOCUMENTS + aliased, "{'values':{'umbracoUrlAlias':'%s'}}", y % 2 == 0 ? "also" : "b/a");
                yield api.post(Editor.DOCUMENTS + aliased + "/publish", "{}");
            }
            case 1 -> api.post(Editor.MEDIA + folder + (y % 2 == 0 ? "/trash" : "/restore"), "{}");
            case 2 -> api.patch(y % 2 == 0 ? picture.route() : Editor.MEDIA + folder, "{'name':'n%d-%d'}", seed, y);
            case 3 -> editor.offerSiteFile("stylesheets/site.css", "p { order: " + y + " }");
            case 4 -> editor.offerSiteFile("static/notes.txt", "note " + y);
            case 5 ->
                api.put(
                        "/api/v1/sites/" + site.pages.get(0) + "/settings",
                        "{'notFoundPage':'%s'}",
                        site.pages.get(y % site.pages.size()));
            default -> {
                List<String> redirects = api.get("/api/v1/redirects").each("/id");
                yield api.delete("/api/v1/redirects/" + (redirects.isEmpty() ? folder : redirects.get(0)));
            }
        };
    }

    private void readEverything(long position) {
        Http visitor = replica.at(position);
        String context = "seed " + seed + " after " + done;
        List<String> api = new ArrayList<>(
                List.of(CONTENT + "?take=100", CONTENT + "?fetch=children:/a&sort=title:desc", "/api/v1/dictionary"));
        PATHS.forEach(path -> api.add(CONTENT + "/item" + path));
        site.pages.stream()
                .limit(8)
                .forEach(id -> api.add(CONTENT + "/item/" + id + "?expand=" + Http.encode("properties[$all]")));
        for (String culture : RandomSite.CULTURES) {
            for (String path : api) {
                Http.Reply reply = visitor.with("Accept-Language", culture).get(path);
                cdn.compare(culture + " " + path, reply, reply.text(), context);
            }
        }
        Stream<String> others = Stream.of(
                "/sitemap.xml",
                "/robots.txt",
                "/llms.txt",
                "/css/site.css",
                "/notes.txt",
                picture.url(),
                "/umbraco/delivery/api/v2/media/item/" + picture.id());
        Stream.concat(PATHS.stream(), others).forEach(path -> {
            Http.Reply reply = visitor.get(path);
            cdn.compare(path, reply, reply.text(), context);
        });
        // Scores shift when the index merges, which no edit causes.
        Http.Reply hits = visitor.search(RandomSite.WORDS.get(0));
        cdn.compare("search", hits, hits.each("/route/path").stream().sorted().toList(), context);
    }
}
