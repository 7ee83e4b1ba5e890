package antumbra.delivery.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.store.replication.DocumentItem;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.jspecify.annotations.Nullable;

/** A document's summary in the index. A start reads every one, which takes several times as long from JSON. */
final class Packing {
    /** Many documents name the same type and parent. Threads may race for a slot, since an id is immutable. */
    private static final @Nullable UUID[] RECENT_IDS = new UUID[1 << 12];

    private Packing() {}

    /** With packed values, and sharing what it can with other documents. */
    static DocumentItem compact(DocumentItem whole, UUID id) {
        Outline outline = whole.outline();
        UUID parent = outline.parentId();
        Variant[] variants = outline.variants().stream()
                .map(variant -> variant(variant.culture(), variant.name(), variant.urlSegment(), variant.updateDate()))
                .toArray(Variant[]::new);
        return new DocumentItem(
                new Outline(
                        id,
                        parent == null ? null : shared(parent),
                        shared(outline.contentType()),
                        outline.sortOrder(),
                        outline.trashed(),
                        outline.restricted(),
                        outline.createDate(),
                        List.of(variants)),
                null,
                PackedValues.of(ShortValues.of(whole.values())));
    }

    static void write(ByteBuffersDataOutput out, DocumentItem document) throws IOException {
        Outline outline = document.outline();
        writeId(out, requireNonNullElse(outline.parentId(), Outline.NO_PARENT));
        writeId(out, outline.contentType());
        out.writeInt(outline.sortOrder());
        out.writeByte((byte) (outline.trashed() ? 1 : 0));
        out.writeByte((byte) (outline.restricted() ? 1 : 0));
        writeTime(out, outline.createDate());
        out.writeVInt(outline.variants().size());
        for (Variant variant : outline.variants()) {
            writeOptional(out, variant.culture());
            out.writeString(variant.name());
            out.writeString(variant.urlSegment());
            writeTime(out, variant.updateDate());
        }
        out.writeBytes(((PackedValues) document.values()).bytes());
    }

    /** @param bytes what {@code in} reads */
    static DocumentItem read(UUID id, ByteArrayDataInput in, byte[] bytes) {
        UUID parent = shared(readId(in));
        UUID type = shared(readId(in));
        int sortOrder = in.readInt();
        boolean trashed = in.readByte() != 0;
        boolean restricted = in.readByte() != 0;
        Instant created = readTime(in);
        Variant[] variants = new Variant[in.readVInt()];
        for (int i = 0; i < variants.length; i++) {
            variants[i] = variant(readOptional(in, bytes), readText(in, bytes), readText(in, bytes), readTime(in));
        }
        return new DocumentItem(
                new Outline(
                        id,
                        parent.equals(Outline.NO_PARENT) ? null : parent,
                        type,
                        sortOrder,
                        trashed,
                        restricted,
                        created,
                        List.of(variants)),
                null,
                new PackedValues(Arrays.copyOfRange(bytes, in.getPosition(), in.length())));
    }

    private static Variant variant(@Nullable String culture, String name, String segment, Instant updated) {
        return new Variant(culture == null ? null : culture.intern(), name, segment, updated);
    }

    private static UUID shared(UUID id) {
        int slot = id.hashCode() & (RECENT_IDS.length - 1);
        UUID recent = RECENT_IDS[slot];
        if (recent != null && recent.equals(id)) {
            return recent;
        }
        RECENT_IDS[slot] = id;
        return id;
    }

    static void writeId(ByteBuffersDataOutput out, UUID id) {
        out.writeLong(id.getMostSignificantBits());
        out.writeLong(id.getLeastSignificantBits());
    }

    static UUID readId(ByteArrayDataInput in) {
        return new UUID(in.readLong(), in.readLong());
    }

    private static void writeTime(ByteBuffersDataOutput out, Instant time) {
        out.writeLong(time.getEpochSecond());
        out.writeInt(time.getNano());
    }

    private static Instant readTime(ByteArrayDataInput in) {
        return Instant.ofEpochSecond(in.readLong(), in.readInt());
    }

    static void writeOptional(ByteBuffersDataOutput out, @Nullable String text) {
        out.writeByte((byte) (text == null ? 0 : 1));
        if (text != null) {
            out.writeString(text);
        }
    }

    static @Nullable String readOptional(ByteArrayDataInput in, byte[] bytes) {
        return in.readByte() == 0 ? null : readText(in, bytes);
    }

    static String readText(ByteArrayDataInput in, byte[] bytes) {
        int length = in.readVInt();
        in.skipBytes(length);
        return new String(bytes, in.getPosition() - length, length, UTF_8);
    }
}
