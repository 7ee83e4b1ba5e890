package antumbra.delivery.state;

import static java.util.Objects.requireNonNull;

import antumbra.content.Content;
import antumbra.content.DictionaryItem;
import antumbra.content.Outline;
import antumbra.content.PropertyValue;
import antumbra.content.SiteFile;
import antumbra.content.Variant;
import antumbra.media.Media;
import antumbra.model.Json;
import antumbra.routing.Redirect;
import antumbra.routing.UrlAliases;
import antumbra.schema.PropertyType;
import antumbra.store.replication.DocumentItem;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ReplicatedItem;
import antumbra.store.replication.SchemaItems;
import antumbra.store.sites.SiteSetting;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.jspecify.annotations.Nullable;

/**
 * The part of an item that the heap holds.
 *
 * @param value the item's record, without the bulk of its values or its text; null once it is gone
 * @param bytes the length of its body
 * @param excess why it is set aside, if it is: then it has no body, and keeps only its place in the tree
 */
public record Summary(
        ItemKind kind,
        UUID id,
        long fingerprint,
        int bytes,
        @Nullable String excess,
        @Nullable Record value) {
    /** Reads the whole item, so that one that cannot be served is never taken in. */
    public static Summary of(ReplicatedItem item) {
        byte[] body = item.body();
        try {
            return new Summary(
                    item.kind(),
                    item.id(),
                    item.fingerprint(),
                    body == null ? 0 : body.length,
                    item.excess(),
                    body == null ? null : parse(item.kind(), item.id(), body));
        } catch (RuntimeException unreadable) {
            throw new IllegalArgumentException("Cannot apply " + item + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** Reads what {@link #toBytes} wrote. */
    public static Summary fromBytes(byte[] bytes, int offset, int length) throws IOException {
        ByteArrayDataInput in = new ByteArrayDataInput(bytes, offset, length);
        ItemKind kind = ItemKind.of(Packing.readText(in, bytes));
        UUID id = Packing.readId(in);
        long fingerprint = in.readLong();
        int bodyBytes = in.readVInt();
        String excess = Packing.readOptional(in, bytes);
        Record value = kind == ItemKind.DOCUMENT
                ? Packing.read(id, in, bytes)
                : parse(kind, id, Arrays.copyOfRange(bytes, in.getPosition(), offset + length));
        return new Summary(kind, id, fingerprint, bodyBytes, excess, value);
    }

    public byte[] toBytes() throws IOException {
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        out.writeString(kind.key());
        Packing.writeId(out, id);
        out.writeLong(fingerprint);
        out.writeVInt(bytes);
        Packing.writeOptional(out, excess);
        if (value instanceof DocumentItem document) {
            Packing.write(out, document);
        } else {
            out.writeBytes(Json.bytes(requireNonNull(value)));
        }
        return out.toArrayCopy();
    }

    /** Null unless it is a document's. */
    public @Nullable Outline outline() {
        return value instanceof DocumentItem document ? document.outline() : null;
    }

    /** The {@link ShortValues} values of a document or a draft that can be the property's. */
    public List<PropertyValue> brief(PropertyType property) {
        return value instanceof Content draft ? draft.values() : packed().named(property::answersTo);
    }

    /** What editors know an item that can be set aside by. */
    public String name() {
        if (value instanceof Media media) {
            return media.name();
        }
        if (value instanceof DictionaryItem wording) {
            return wording.key();
        }
        List<Variant> variants = value instanceof Content draft
                ? draft.variants()
                : requireNonNull(outline()).variants();
        return variants.isEmpty() ? "" : variants.get(0).name();
    }

    /** A document's, in every language. */
    List<String> urlAliases() {
        return packed().hasUrlAliases()
                ? packed().named(UrlAliases.PROPERTY::equalsIgnoreCase).stream()
                        .flatMap(aliases -> UrlAliases.in(aliases.value()).stream())
                        .toList()
                : List.of();
    }

    private PackedValues packed() {
        return (PackedValues) ((DocumentItem) requireNonNull(value)).values();
    }

    private static Record parse(ItemKind kind, UUID id, byte[] json) {
        return switch (kind) {
            case DOCUMENT -> {
                DocumentItem document = Json.read(json, DocumentItem.class);
                check(document.outline().variants());
                yield Packing.compact(document, id);
            }
            case DRAFT -> {
                Content draft = Json.read(json, Content.class);
                check(draft.variants());
                yield new Content(draft.variants(), ShortValues.of(draft.values()), null);
            }
            case MEDIA -> {
                Media media = Json.read(json, Media.class);
                yield media.edited(
                        requireNonNull(media.name(), "it has no name"), media.framing(), List.of(), media.updateDate());
            }
            case SITE_FILE -> {
                SiteFile file = Json.read(json, SiteFile.class);
                yield new SiteFile(file.kind(), file.path(), "", file.updateDate());
            }
            case WEBSITE, CRAWLER_POLICY, PREVIEW_KEY -> SiteSetting.parse(kind, json);
            case REDIRECT -> Json.read(json, Redirect.class);
            case DICTIONARY_ITEM -> Json.read(json, DictionaryItem.class);
            default -> SchemaItems.parse(kind, json);
        };
    }

    private static void check(List<Variant> variants) {
        for (Variant variant : variants) {
            requireNonNull(variant.name(), "a variant has no name");
            requireNonNull(variant.urlSegment(), "a variant has no URL segment");
            requireNonNull(variant.updateDate(), "a variant has no date");
        }
    }
}
