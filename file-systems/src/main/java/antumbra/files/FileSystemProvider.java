package antumbra.files;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Opens stores of some types. An ordered collection: the first provider that knows a store's type opens it. */
@API(status = API.Status.STABLE)
public interface FileSystemProvider {
    /** Null for a type that it does not know. It must not call the store, which may be down when a node starts. */
    @Nullable
    FileSystem open(FileSystemSettings settings);
}
