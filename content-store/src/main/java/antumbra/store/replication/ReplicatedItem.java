package antumbra.store.replication;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.model.Sha256;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The current state of one item: its JSON as the database wrote it, or nothing once it is gone. */
@API(status = API.Status.INTERNAL)
public final class ReplicatedItem {
    private final ItemKind kind;
    private final UUID id;
    private final byte @Nullable [] body;
    private final long wholeFingerprint;
    private final @Nullable String excess;

    public ReplicatedItem(ItemKind kind, UUID id, byte @Nullable [] body) {
        this(kind, id, body, 0, null);
    }

    private ReplicatedItem(
            ItemKind kind, UUID id, byte @Nullable [] body, long wholeFingerprint, @Nullable String excess) {
        this.wholeFingerprint = wholeFingerprint;
        this.excess = excess;
        this.kind = kind;
        this.id = id;
        this.body = body;
    }

    /**
     * Stands in for an item that is past a limit.
     *
     * @param shell its JSON without the values
     * @param fingerprint that of the whole item, so that digests still agree
     */
    public static ReplicatedItem setAside(ItemKind kind, UUID id, byte[] shell, long fingerprint, String excess) {
        return new ReplicatedItem(kind, id, shell, fingerprint, excess);
    }

    /** What is too much about an item that is set aside; null for any other. */
    public @Nullable String excess() {
        return excess;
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
        return excess != null
                ? wholeFingerprint
                : body == null ? 0 : Sha256.first64Bits(kind.key().getBytes(UTF_8), body);
    }

    @Override
    public String toString() {
        return kind.subject(id).toString();
    }
}
