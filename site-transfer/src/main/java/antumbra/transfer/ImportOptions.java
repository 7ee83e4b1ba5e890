package antumbra.transfer;

import antumbra.model.Rejection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How to import.
 *
 * @param dryRun does all the work but stores no file, and rolls back
 */
@API(status = API.Status.INTERNAL)
public record ImportOptions(boolean dryRun, Set<Part> parts, boolean stopOnWarnings) {
    public static final ImportOptions EVERYTHING = new ImportOptions(false, EnumSet.allOf(Part.class), false);

    /** What can be taken by itself. */
    public enum Part {
        /** Languages, data types and content types. */
        SCHEMA,
        /** Documents, media with its files, domains, the dictionary, redirects and releases. */
        CONTENT,
        /** Templates, stylesheets and scripts, and the files that the site's media items lack. */
        FILES
    }

    /** @param only parts, separated by commas; null for all */
    public static ImportOptions of(boolean dryRun, @Nullable String only, boolean stopOnWarnings) {
        try {
            return new ImportOptions(
                    dryRun,
                    only == null
                            ? EVERYTHING.parts
                            : Stream.of(only.split(",", -1))
                                    .map(part -> Part.valueOf(part.strip().toUpperCase(Locale.ROOT)))
                                    .collect(Collectors.toSet()),
                    stopOnWarnings);
        } catch (IllegalArgumentException unknown) {
            throw Rejection.invalid(
                    "only",
                    "expected schema, content, files or a list of them, but got "
                            + Rejection.quote(String.valueOf(only)) + ".");
        }
    }

    public boolean takes(Part part) {
        return parts.contains(part);
    }
}
