package antumbra.harness;

import static org.awaitility.Awaitility.await;

import antumbra.test.Editor;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** The JVM's archive of each service's classes, made once a build. It takes about a third off each of a hundred starts. */
final class ClassArchives {
    private static final Path FOLDER = Path.of("target/class-archives").toAbsolutePath();

    private ClassArchives() {}

    /** The option that uses it. The JVM passes over an archive that is of another jar. */
    static String option(Path jar) {
        if (!jar.startsWith(Machine.INSTALLATION)) {
            return "-Xshare:auto";
        }
        OncePerBuild.make(
                FOLDER,
                () -> archive(jar).toFile().lastModified() >= jar.toFile().lastModified(),
                ClassArchives::train);
        return "-XX:SharedArchiveFile=" + archive(jar);
    }

    private static void train() throws Exception {
        try (Cluster cluster = new Cluster("class-archives")) {
            List<Node> nodes = List.of(cluster.backoffice("backoffice"), cluster.replica("replica"));
            nodes.forEach(node -> node.start("-XX:ArchiveClassesAtExit=" + archive(node.jar())));
            nodes.forEach(Node::awaitReady);
            Editor editor = nodes.get(0).editor();
            // Whatever it loads here, no later node has to read and verify.
            editor.imported(Zips.of(Zips.files(Machine.REPOSITORY.resolve("sample-site"))), "");
            UUID page = editor.page(
                    editor.type("title:TextBox", "text:RichText"), null, "Home", "{'title':'word','text':'<p>word'}");
            editor.act(editor.create(editor.type(), null, "Draft", "{}"), "trash", "{}");
            await().until(() -> nodes.get(1).at(editor.head()).item(page).status() == 200);
            nodes.get(1).http().search("word").ok();
            nodes.get(1).http().content("?sort=name:asc").ok();
            nodes.get(1).http().get("/");
            nodes.forEach(node -> node.management().get("/q/metrics"));
            editor.export("");
            nodes.forEach(node -> Machine.signal("TERM", node.pid()));
            nodes.forEach(Node::awaitExit);
        }
    }

    private static Path archive(Path jar) {
        return FOLDER.resolve(jar.getParent().getFileName() + ".jsa");
    }
}
