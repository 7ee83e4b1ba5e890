package antumbra.files;

import antumbra.cluster.Database;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Provides the types {@code database}, {@code disk}, {@code s3} and {@code azure}. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class BuiltInFileSystems implements FileSystemProvider {
    static final String DATABASE = "database";

    private final Database database;

    BuiltInFileSystems(Database database) {
        this.database = database;
    }

    @Override
    public @Nullable FileSystem open(FileSystemSettings settings) {
        return switch (settings.type()) {
            case DATABASE -> new DatabaseFileSystem(database, settings.databaseStore());
            case "disk" -> new DiskFileSystem(Path.of(settings.require("root")));
            case "s3" -> new S3FileSystem(settings);
            case "azure" -> new AzureFileSystem(settings);
            default -> null;
        };
    }
}
