package antumbra.faults;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What a replica said, in a form that is the same for JSON and HTML.
 *
 * @param lines each page as {@link Pages#shown} has it, sorted; or where a redirect leads
 */
record Answer(int status, List<String> lines) {
    static Answer bare(int status) {
        return new Answer(status, List.of());
    }

    static Answer redirect(String path) {
        return new Answer(301, List.of(path));
    }

    static Answer showing(Stream<String> pages) {
        return new Answer(200, pages.filter(Objects::nonNull).sorted().toList());
    }

    /** Without the lines that the other has too, since a listing has hundreds. */
    String beside(Answer other) {
        return status + " "
                + lines.stream()
                        .filter(line -> !other.lines.contains(line))
                        .limit(5)
                        .toList();
    }
}
