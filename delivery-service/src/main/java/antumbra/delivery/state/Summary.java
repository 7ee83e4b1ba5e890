package antumbra.delivery.state;

import static java.util.Objects.requireNonNull;

import antumbra.content.Content;
import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.model.Json;
import antumbra.store.replication.DocumentItem;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ReplicatedItem;
import antumbra.store.replication.SchemaItems;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The part of an item that the heap holds.
 *
 * @param value a schema definition, an {@link Outline} or a {@link DraftOutline}; null once the item is gone
 */
public record Summary(
        ItemKind kind, UUID id, long fingerprint, @Nullable Record value) {
    /** Reads the whole item, so that one that cannot be served is never taken in. */
    public static Summary of(ReplicatedItem item) {
        byte[] body = item.body();
        try {
            Record value = body == null
                    ? null
                    : switch (item.kind()) {
                        case DOCUMENT ->
                            checked(Json.read(body, DocumentItem.class).outline());
                        case DRAFT ->
                            new DraftOutline(
                                    checked(Json.read(body, Content.class).variants()));
                        default -> SchemaItems.parse(item.kind(), body);
                    };
            return new Summary(item.kind(), item.id(), item.fingerprint(), value);
        } catch (RuntimeException unreadable) {
            throw new IllegalArgumentException("Cannot apply " + item + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** Reads what {@link #toBytes} wrote. */
    public static Summary fromBytes(byte[] bytes, int offset, int length) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, offset, length));
        ItemKind kind = ItemKind.of(in.readUTF());
        UUID id = new UUID(in.readLong(), in.readLong());
        long fingerprint = in.readLong();
        byte[] json = in.readAllBytes();
        return new Summary(
                kind,
                id,
                fingerprint,
                switch (kind) {
                    case DOCUMENT -> Json.read(json, Outline.class);
                    case DRAFT -> Json.read(json, DraftOutline.class);
                    default -> SchemaItems.parse(kind, json);
                });
    }

    public byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(kind.key());
        out.writeLong(id.getMostSignificantBits());
        out.writeLong(id.getLeastSignificantBits());
        out.writeLong(fingerprint);
        out.write(Json.bytes(requireNonNull(value)));
        return bytes.toByteArray();
    }

    private static Outline checked(Outline outline) {
        checked(outline.variants());
        return outline;
    }

    private static List<Variant> checked(List<Variant> variants) {
        for (Variant variant : variants) {
            requireNonNull(variant.name(), "a variant has no name");
            requireNonNull(variant.urlSegment(), "a variant has no URL segment");
            requireNonNull(variant.updateDate(), "a variant has no date");
        }
        return variants;
    }
}
