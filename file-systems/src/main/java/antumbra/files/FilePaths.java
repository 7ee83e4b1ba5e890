package antumbra.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The paths that every store takes. None of them can leave a store's root. */
@API(status = API.Status.STABLE)
public final class FilePaths {
    private static final int MAX_BYTES = 800;
    private static final int MAX_NAME_BYTES = 255;

    private FilePaths() {}

    /** What is wrong with the path, or null. */
    public static @Nullable String fault(String path) {
        if (path.getBytes(UTF_8).length > MAX_BYTES) {
            return "a path can be at most " + MAX_BYTES + " bytes long.";
        }
        if (path.codePoints()
                .anyMatch(character -> character == '\\'
                        || Character.isISOControl(character)
                        || Character.getType(character) == Character.SURROGATE)) {
            return "a path cannot hold a backslash or a control character.";
        }
        for (String name : path.split("/", -1)) {
            if (name.isBlank() || name.startsWith(".") || name.endsWith(".")) {
                return "no part of a path can be empty, or begin or end with a dot.";
            }
            if (name.getBytes(UTF_8).length > MAX_NAME_BYTES) {
                return "a part of a path can be at most " + MAX_NAME_BYTES + " bytes long.";
            }
        }
        return null;
    }

    /** @throws InvalidPathException if the path has a fault */
    public static String check(String path) {
        String fault = fault(path);
        if (fault != null) {
            throw new InvalidPathException(path, fault);
        }
        return path;
    }

    /** What the paths in a folder begin with. */
    public static String prefix(String folder) {
        return folder.isEmpty() ? "" : check(folder) + "/";
    }
}
