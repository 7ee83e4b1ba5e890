package antumbra.store.media;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.media.MediaFile;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.schema.BuiltInSchema;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.store.Edit;
import antumbra.store.schema.SchemaChange;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Which media type suits a file. */
@API(status = API.Status.INTERNAL)
public final class MediaTypes {
    private static final String CROPPER = "Umbraco.ImageCropper";

    private MediaTypes() {}

    /** Gives a site that has no media types Umbraco's seven. */
    public static void supply(SchemaChange change) {
        Schema supplied = BuiltInSchema.withMediaTypes(change.result());
        supplied.dataTypes().forEach(change::put);
        supplied.mediaTypes().forEach(change::put);
    }

    /** The type of that alias, or without one the most particular that takes the file and that the parent allows. */
    static ContentType choose(
            Edit edit, @Nullable String alias, @Nullable MediaFile file, @Nullable ContentType parent) {
        if (edit.schema().mediaTypes().isEmpty()) {
            SchemaChange change = new SchemaChange(edit);
            supply(change);
            change.store();
        }
        Schema schema = edit.schema();
        if (alias == null && file != null) {
            return schema.mediaTypes().stream()
                    .filter(type -> objection(schema, type, file) == null)
                    .min(Comparator.comparing((ContentType type) ->
                                    parent == null ? !type.allowedAtRoot() : !parent.allowsChild(type.id()))
                            .thenComparing(type -> takesAnything(requireNonNull(fileType(schema, type))))
                            .thenComparing(type -> BuiltInSchema.MEDIA_TYPES.stream()
                                    .noneMatch(builtIn -> builtIn.id().equals(type.id()))))
                    .orElseThrow(() -> Rejection.invalid(
                            "mediaType", "no media type takes a file of the type " + file.contentType() + "."));
        }
        String wanted = requireNonNullElse(alias, BuiltInSchema.FOLDER.alias());
        ContentType type = schema.mediaType(wanted);
        if (type == null) {
            throw Rejection.invalid("mediaType", "there is no media type " + Rejection.quote(wanted) + ".");
        }
        requireFit(schema, type, file);
        return type;
    }

    static void requireFit(Schema schema, ContentType type, @Nullable MediaFile file) {
        String objection = objection(schema, type, file);
        if (objection != null) {
            throw Rejection.invalid("mediaType", "the type '" + type.alias() + "' " + objection);
        }
    }

    /** The data type of the type's file; null for a type that holds none, such as a folder. */
    public static @Nullable DataType fileType(Schema schema, ContentType type) {
        PropertyType property = schema.property(type, Media.FILE_PROPERTY);
        return property == null ? null : schema.dataTypeOf(property);
    }

    /** The item's focal point and crops, with those that its type names; null where it is no image. */
    public static @Nullable Framing framing(Schema schema, ContentType type, Media media) {
        return media.framing(schema, type);
    }

    private static @Nullable String objection(Schema schema, ContentType type, @Nullable MediaFile file) {
        DataType holder = fileType(schema, type);
        if (holder == null || file == null) {
            return holder == null && file == null
                    ? null
                    : holder == null ? "holds no file." : "needs a file; upload one.";
        }
        if (holder.editor().equalsIgnoreCase(CROPPER)) {
            return file.contentType().matches("image/[^+]*")
                    ? null
                    : "needs an image, but the file's content is " + file.contentType() + ".";
        }
        List<String> extensions = extensions(holder);
        if (extensions.isEmpty()) {
            return null;
        }
        // The content must be what the extension says, or at least audio or video for either.
        String claimed = FileInspector.typeOf(file.extension());
        boolean agrees = claimed.equals(file.contentType())
                || (claimed + " " + file.contentType()).matches("(?:audio|video)/\\S+ (?:audio|video)/\\S+")
                || claimed.equals("application/octet-stream");
        return extensions.contains(file.extension()) && agrees
                ? null
                : "takes only " + String.join(", ", extensions) + " files, but this one's content is "
                        + file.contentType() + ".";
    }

    private static boolean takesAnything(DataType holder) {
        return !holder.editor().equalsIgnoreCase(CROPPER) && extensions(holder).isEmpty();
    }

    private static List<String> extensions(DataType holder) {
        return holder.setting("fileExtensions")
                .valueStream()
                .map(entry -> (entry.isObject() ? Json.member(entry, "value") : entry)
                        .asText()
                        .replace(".", "")
                        .toLowerCase(Locale.ROOT))
                .filter(extension -> !extension.isBlank())
                .toList();
    }
}
