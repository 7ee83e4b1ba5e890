package antumbra.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Tells from their settings whether one store would show the files of another. */
final class Places {
    private Places() {}

    /** Two buckets of one name count as one, since a service can have many addresses. An extension's type is unknown. */
    static boolean overlap(FileSystemSettings one, FileSystemSettings other) {
        if (!one.type().equals(other.type())) {
            return false;
        }
        String first = place(one).orElse(null);
        String second = place(other).orElse(null);
        return first != null && second != null && (first.startsWith(second) || second.startsWith(first));
    }

    private static Optional<String> place(FileSystemSettings store) {
        return switch (store.type()) {
            case BuiltInFileSystems.DATABASE -> Optional.of(store.databaseStore() + "\0");
            case "disk" -> store.get("root").map(root -> folder(Path.of(root)));
            case "s3" -> store.get("bucket").map(bucket -> bucket + "/" + store.prefix());
            case "azure" -> store.get("container").map(container -> container + "/" + store.prefix());
            default -> Optional.empty();
        };
    }

    private static String folder(Path root) {
        String name = real(root.toAbsolutePath().normalize()).toString();
        return name.endsWith(File.separator) ? name : name + File.separator;
    }

    /** Follows links, as far as the path exists yet. */
    private static Path real(Path path) {
        Path parent = path.getParent();
        if (parent != null && !Files.exists(path)) {
            return real(parent).resolve(path.getFileName());
        }
        try {
            return path.toRealPath();
        } catch (IOException unreadable) {
            return path;
        }
    }
}
