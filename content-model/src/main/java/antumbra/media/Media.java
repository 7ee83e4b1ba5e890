package antumbra.media;

import antumbra.content.PropertyValue;
import antumbra.model.Ids;
import antumbra.schema.BuiltInSchema;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A folder or a file of the media library. It has no drafts: a change is live at once.
 *
 * @param parentId for the top of a trashed branch, the parent that it would be restored to
 * @param trashedAt set on the top of a trashed branch
 * @param file null for a folder
 * @param values those of its type's properties that are not facts of the file
 */
@API(status = API.Status.INTERNAL)
public record Media(
        UUID id,
        @Nullable UUID parentId,
        UUID mediaType,
        int sortOrder,
        @Nullable Instant trashedAt,
        String name,
        Instant createDate,
        Instant updateDate,
        @Nullable MediaFile file,
        Framing framing,
        List<PropertyValue> values) {
    public static final Comparator<Media> SIBLING_ORDER =
            Comparator.comparingInt(Media::sortOrder).thenComparing(Media::id, Ids.ORDER);

    /** The property whose data type says what kind of file an item holds, and which crops it has. */
    public static final String FILE_PROPERTY = BuiltInSchema.FILE_PROPERTY;

    /** The folder for the files of imported upload fields. Its files are served but never listed, as their pages may not be public. */
    public static final UUID UPLOADED_FILES = Ids.derive("media", "Uploaded files");

    private static final Set<String> FILE_FACTS =
            Set.of("umbracofile", "umbracobytes", "umbracoextension", "umbracowidth", "umbracoheight");

    public Media {
        values = values.stream().sorted(PropertyValue.ORDER).toList();
    }

    /** Whether Umbraco keeps in this property something that {@link MediaFile} holds. */
    public static boolean isFileFact(String alias) {
        return FILE_FACTS.contains(alias.toLowerCase(Locale.ROOT));
    }

    /** Null at the top level, and for the top of a trashed branch. */
    public @Nullable UUID liveParent() {
        return trashedAt == null ? parentId : null;
    }

    public Media placed(@Nullable UUID parent, int order, @Nullable Instant trashed) {
        return new Media(id, parent, mediaType, order, trashed, name, createDate, updateDate, file, framing, values);
    }

    public Media edited(String newName, Framing newFraming, List<PropertyValue> newValues, Instant at) {
        return new Media(
                id, parentId, mediaType, sortOrder, trashedAt, newName, createDate, at, file, newFraming, newValues);
    }

    public Media withFile(@Nullable MediaFile newFile, Instant at) {
        return new Media(id, parentId, mediaType, sortOrder, trashedAt, name, createDate, at, newFile, framing, values);
    }

    /** Its focal point and crops, with those that its type names; null where it is no image. */
    public @Nullable Framing framing(Schema schema, ContentType type) {
        PropertyType property = schema.property(type, FILE_PROPERTY);
        DataType holder = property == null ? null : schema.dataTypeOf(property);
        return holder != null && holder.editor().equalsIgnoreCase("Umbraco.ImageCropper")
                ? framing().under(holder)
                : null;
    }
}
