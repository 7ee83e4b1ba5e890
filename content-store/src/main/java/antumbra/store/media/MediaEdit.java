package antumbra.store.media;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.PropertyValue;
import antumbra.media.Framing;
import antumbra.media.Media;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.store.Edit;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What an editor changed of a media item. Whatever it does not mention stays as it is.
 *
 * @param values by property alias; a JSON null clears a value
 */
@API(status = API.Status.INTERNAL)
public record MediaEdit(
        @Nullable String name,
        Map<String, JsonNode> values,
        @Nullable Framing framing) {
    public MediaEdit(@Nullable String name, Map<String, JsonNode> values) {
        this(name, values, null);
    }

    Media applyTo(Media media, Edit edit) {
        MediaRows rows = new MediaRows(edit);
        ContentType type = rows.type(media);
        Schema schema = edit.schema();
        List<PropertyValue> edited = new ArrayList<>(media.values());
        values.forEach((alias, sent) -> {
            PropertyType property = schema.property(type, alias);
            if (property == null || Media.isFileFact(alias)) {
                throw Rejection.invalid(
                        "values." + alias,
                        property == null
                                ? "the type '" + type.alias() + "' has no such property."
                                : "this follows from the file; replace the file, or set its framing.");
            }
            JsonNode stored = edit.checks()
                    .forSaving(
                            property,
                            sent,
                            PropertyValue.pick(edited, schema, type, property, schema.defaultCulture(), null));
            Texts.check("values." + alias, stored);
            edit.checks().requireValid(property, stored, "media item " + media.id());
            edited.removeIf(old -> property.answersTo(old.alias()));
            if (!stored.isNull()) {
                edited.add(new PropertyValue(property.alias(), null, null, stored));
            }
        });

        Framing framed = requireNonNullElse(framing, media.framing());
        if (!framed.equals(media.framing())) {
            framed.check();
            if (MediaTypes.framing(schema, type, media) == null) {
                throw Rejection.invalid("focalPoint", "only an image has a focal point and crops.");
            }
        }
        String newName = name == null || name.strip().equals(media.name())
                ? media.name()
                : new MediaPlacement(rows).freeName(media, Texts.name("name", name));
        Media result = media.edited(newName, framed, edited, media.updateDate());
        MediaLimits.check(edit, media, result);
        return result;
    }
}
