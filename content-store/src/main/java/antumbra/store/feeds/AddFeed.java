package antumbra.store.feeds;

import antumbra.feeds.FeedSchema;
import antumbra.feeds.Setting;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.store.schema.SchemaChange;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Adds whatever a feed needs to the schema, and gives document types its settings. What is there already stays as it is.
 *
 * @param types the aliases of the document or element types that are to have the settings
 */
@API(status = API.Status.INTERNAL)
public record AddFeed(String name, List<String> types) {
    /** Returns the alias of the feed's composition. */
    public String applyTo(SchemaChange change) {
        FeedSchema needed = new FeedSchema(name);
        Schema before = change.result();
        needed.dataTypes().stream()
                .filter(type -> before.dataType(type.id()) == null)
                .forEach(change::put);
        needed.types().stream()
                .filter(type -> before.contentType(type.id()) == null)
                .forEach(change::put);
        ContentType composition = needed.types().get(needed.types().size() - 1);
        for (String alias : types) {
            Schema schema = change.result();
            ContentType type = schema.documentType(alias);
            if (type == null) {
                throw Rejection.invalid("documentTypes", "there is no type " + Rejection.quote(alias) + ".");
            }
            if (schema.property(type, Setting.Part.SOURCES.alias(name)) == null) {
                change.put(type.linkedTo(
                        Stream.concat(type.compositions().stream(), Stream.of(composition.id()))
                                .toList(),
                        type.allowedChildren()));
            }
        }
        return composition.alias();
    }
}
