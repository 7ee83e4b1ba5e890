package antumbra.transfer.migrators;

import org.apiguardian.api.API;

/**
 * Changes a parsed item of any format. An ordered collection: every one that takes the item's class runs.
 *
 * @param <T> {@code DataType}, {@code ExportedType} or {@code ExportedDocument}, which media items are too
 */
@API(status = API.Status.STABLE)
public abstract class ArtifactMigrator<T> {
    private final Class<T> kind;

    protected ArtifactMigrator(Class<T> kind) {
        this.kind = kind;
    }

    /** The item itself, or what to import in its place. It must do the same each time. */
    protected abstract T migrate(T item, Migration migration);

    @SuppressWarnings("unchecked")
    public final <I> I apply(I item, Migration migration) {
        return kind.isInstance(item) ? (I) migrate(kind.cast(item), migration) : item;
    }
}
