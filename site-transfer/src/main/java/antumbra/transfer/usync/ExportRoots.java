package antumbra.transfer.usync;

import antumbra.model.Rejection;
import antumbra.transfer.zip.ZippedFile;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the folders of an archive that are uSync exports. A root is a path ending in a slash, or empty. */
final class ExportRoots {
    private static final String MARKER = "usync.config";
    private static final Pattern VERSIONED = Pattern.compile("(?:^|/)v(\\d{1,3})/$", Pattern.CASE_INSENSITIVE);

    /** A shallower copy wins, since a build copies the export into its output folders. */
    private static final Comparator<String> BEST_FIRST = Comparator.comparingInt(ExportRoots::version)
            .reversed()
            .thenComparingLong(
                    root -> root.chars().filter(character -> character == '/').count());

    private ExportRoots() {}

    /**
     * The newest first. A folder that has only the right subfolders is a guess, made only if no other has a version name or a marker.
     *
     * @throws Rejection if there is no telling which of two to take
     */
    static List<String> in(List<ZippedFile> files, boolean guess) {
        Set<String> marked = files.stream()
                .filter(file -> isNamed(file, MARKER))
                .map(file -> file.path().substring(0, file.path().length() - MARKER.length()))
                .collect(Collectors.toSet());
        List<String> roots = roots(files, root -> marked.contains(root) || version(root) > 0);
        if (roots.isEmpty() && guess) {
            roots = roots(files, root -> true);
        }
        if (roots.size() > 1 && BEST_FIRST.compare(roots.get(0), roots.get(1)) == 0) {
            throw Rejection.invalid(
                    roots.get(1), "the zip holds another uSync export in " + roots.get(0) + "; upload one at a time.");
        }
        return roots;
    }

    /** Whether the file could be one of uSync's items. IIS keeps a web.config in folders of the same names. */
    static boolean isItem(ZippedFile file) {
        return file.hasExtension("config") && !isNamed(file, MARKER) && !isNamed(file, "web.config");
    }

    private static List<String> roots(List<ZippedFile> files, Predicate<String> accepted) {
        return files.stream()
                .filter(ExportRoots::isItem)
                .flatMap(file -> root(file.path(), accepted).stream())
                .distinct()
                .sorted(BEST_FIRST)
                .toList();
    }

    /** The outermost match, because an export that mirrors the content tree can have a page called Media. */
    private static Optional<String> root(String path, Predicate<String> accepted) {
        int start = 0;
        for (int end = path.indexOf('/'); end >= 0; end = path.indexOf('/', start)) {
            if (Folder.named(path.substring(start, end)) != null && accepted.test(path.substring(0, start))) {
                return Optional.of(path.substring(0, start));
            }
            start = end + 1;
        }
        return Optional.empty();
    }

    private static int version(String root) {
        Matcher name = VERSIONED.matcher(root);
        return name.find() ? Integer.parseInt(name.group(1)) : 0;
    }

    private static boolean isNamed(ZippedFile file, String name) {
        return file.name().equalsIgnoreCase(name);
    }
}
