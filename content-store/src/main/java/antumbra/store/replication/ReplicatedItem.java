package antumbra.store.replication;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.model.Sha256;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The current state of one item: its JSON as the database wrote it, or nothing once it is gone. */
public final class ReplicatedItem {
    private final ItemKind kind;
    private final UUID id;
    private final byte @Nullable [] body;

    public ReplicatedItem(ItemKind kind, UUID id, byte @Nullable [] body) {
        this.kind = kind;
        this.id = id;
        this.body = body;
    }

    public ItemKind kind() {
        return kind;
    }

    public UUID id() {
        return id;
    }

    public byte @Nullable [] body() {
        return body;
    }

    /** The same number as the database's {@code fingerprint} function gives; zero for an item that is gone. */
    public long fingerprint() {
        return body == null ? 0 : Sha256.first64Bits(kind.key().getBytes(UTF_8), body);
    }

    @Override
    public String toString() {
        return kind.subject(id).toString();
    }
}
