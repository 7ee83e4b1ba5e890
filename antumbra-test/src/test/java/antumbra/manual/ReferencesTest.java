package antumbra.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the README and the manual point at is there. It reads files, and starts nothing. */
class ReferencesTest {
    private static final Path REPOSITORY = Path.of("..").toAbsolutePath().normalize();
    private static final Path DOCS = REPOSITORY.resolve("docs");
    private static final Path INDEX = DOCS.resolve("README.md");

    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
    private static final Pattern CLASS = Pattern.compile("`@?([A-Z][a-z]\\w*)(?:\\.(\\w+))?`");

    @Test
    void everyLinkLeadsToAFileAndEveryAnchorToAHeading() {
        List<Path> pages = new ArrayList<>(pages());
        pages.add(REPOSITORY.resolve("README.md"));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (MatchResult link : find(LINK, page)) {
                Path target = target(page, link);
                String anchor = link.group(2);
                if (!Files.exists(target) || (anchor != null && !hasHeading(target, anchor))) {
                    broken.add(REPOSITORY.relativize(page) + ": " + link.group());
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    @Test
    void theIndexListsEveryPage() {
        List<Path> listed =
                find(LINK, INDEX).stream().map(link -> target(INDEX, link)).toList();

        assertThat(pages()).filteredOn(page -> !page.equals(INDEX)).isNotEmpty().isSubsetOf(listed);
    }

    @Test
    void everyClassAndMethodInTheLifeOfAPublishExists() throws IOException {
        List<Path> sources = sources();
        List<MatchResult> names = find(CLASS, DOCS.resolve("explanation/life-of-a-publish.md"));
        List<String> missing = new ArrayList<>();
        for (MatchResult name : names) {
            String method = name.group(2);
            boolean exists = sources.stream()
                    .filter(file -> file.getFileName().toString().startsWith(name.group(1) + "."))
                    .anyMatch(file -> method == null || read(file).contains(" " + method + "("));
            if (!exists) {
                missing.add(name.group());
            }
        }

        assertThat(names).isNotEmpty();
        assertThat(missing).isEmpty();
    }

    private static List<Path> pages() {
        return filesBeneath(DOCS).stream()
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
    }

    /** Each module's Java files, and the web app's. */
    private static List<Path> sources() throws IOException {
        try (Stream<Path> modules = Files.list(REPOSITORY)) {
            return modules.flatMap(module -> Stream.of("java", "webui/src").map(module.resolve("src/main")::resolve))
                    .filter(Files::isDirectory)
                    .flatMap(folder -> filesBeneath(folder).stream())
                    .toList();
        }
    }

    private static Path target(Path page, MatchResult link) {
        String path = link.group(1);
        return path.isEmpty() ? page : page.resolveSibling(path).normalize();
    }

    /** Anchors are made from headings as GitHub makes them. */
    private static boolean hasHeading(Path page, String anchor) {
        return find(HEADING, page).stream()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
                .anyMatch(anchor::equals);
    }

    /** Outside blocks of code. */
    private static List<MatchResult> find(Pattern pattern, Path page) {
        String prose = CODE_BLOCK.matcher(read(page)).replaceAll("");
        return pattern.matcher(prose).results().toList();
    }

    private static List<Path> filesBeneath(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
