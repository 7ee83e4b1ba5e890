package antumbra.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows that the check fails when it should, and only then. */
class IncompatibilitiesTest {
    @TempDir
    Path folder;

    @Test
    void catchesATypeThatIsRemovedOrHidden() throws IOException {
        Path released = jar("public class Page {}", "public class Draft {}");
        Path today = jar("class Page {}");

        assertThat(between(released, today)).contains("site.Draft: class removed", "site.Page: class no longer public");
    }

    @Test
    void catchesChangedPublicAndProtectedMembers() throws IOException {
        Path released = jar("""
                public abstract class Page {
                    public int level;
                    public Page(String name) {}
                    public abstract int size();
                    protected abstract void move(int to);
                }""");
        Path today = jar("""
                public abstract class Page {
                    public Page() {}
                    public abstract long size();
                    abstract void move(int to);
                }""");

        assertThat(between(released, today))
                .contains(
                        "site.Page.level: field removed",
                        "site.Page(java.lang.String): constructor removed",
                        "site.Page.size(): method return type changed",
                        "site.Page.move(int): method less accessible");
    }

    @Test
    void catchesWhatWouldStillLinkButNoLongerCompile() throws IOException {
        Path released = jar("""
                public interface Job {
                    void run();
                    java.util.List<String> names();
                    void take(java.util.List<String> names);
                }""");
        Path today = jar("""
                public interface Job {
                    void run() throws Exception;
                    java.util.List<Long> names();
                    void take(java.util.List<Long> names);
                    void stop();
                }""");

        assertThat(between(released, today))
                .contains(
                        "site.Job.run(): method now throws checked exception",
                        "site.Job.names(): method return type generics changed",
                        "site.Job.take(java.util.List): method parameter generics changed",
                        "site.Job.stop(): method added to interface");
    }

    @Test
    void allowsAdditionsHiddenChangesAndAMoveToAnotherJar() throws IOException {
        Path released = jar("public class Page { void hidden() {} }", "public interface Job {}", "class Helper {}");
        Path one = jar("public class Page { public void added() {} }", "public class Added {}");
        Path other = jar("public interface Job { default void stop() {} }");

        assertThat(between(released, one, other)).isEmpty();
    }

    private static List<String> between(Path released, Path... today) {
        return Incompatibilities.between(
                new Libraries(List.of(released), List.of()), new Libraries(List.of(today), List.of()));
    }

    private Path jar(String... types) throws IOException {
        Path sources = Files.createTempDirectory(folder, "sources");
        for (String type : types) {
            String name = type.replaceFirst("(?s).*?(?:class|interface) (\\w+).*", "$1");
            Files.writeString(sources.resolve(name + ".java"), "package site; " + type);
        }
        Path classes = Files.createTempDirectory(folder, "classes");
        Javac.compile(sources, List.of(classes.toString()), classes);
        Path jar = sources.resolve("library.jar");
        int exit = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
        assertThat(exit).isZero();
        return jar;
    }
}
