package antumbra.store.replication;

import antumbra.model.Json;
import antumbra.queue.Subject;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.Domain;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** Converts between a {@link Schema} and the items that it is stored and replicated as. */
@API(status = API.Status.INTERNAL)
public final class SchemaItems {
    private SchemaItems() {}

    public static Record parse(ItemKind kind, byte[] body) {
        return switch (kind) {
            case LANGUAGE -> Json.read(body, Language.class);
            case DATA_TYPE -> Json.read(body, DataType.class);
            case CONTENT_TYPE -> Json.read(body, ContentType.class);
            case DOMAIN -> Json.read(body, Domain.class);
            default -> throw new IllegalArgumentException(kind.key() + " is not part of the schema");
        };
    }

    public static Schema assemble(Collection<? extends Record> definitions) {
        return new Schema(
                only(definitions, ContentType.class),
                only(definitions, DataType.class),
                only(definitions, Language.class),
                only(definitions, Domain.class));
    }

    public static Map<Subject, Record> disassemble(Schema schema) {
        Map<Subject, Record> items = new LinkedHashMap<>();
        schema.languages().forEach(language -> items.put(ItemKind.LANGUAGE.subject(language.id()), language));
        schema.dataTypes().forEach(type -> items.put(ItemKind.DATA_TYPE.subject(type.id()), type));
        schema.contentTypes().forEach(type -> items.put(ItemKind.CONTENT_TYPE.subject(type.id()), type));
        schema.domains().forEach(domain -> items.put(ItemKind.DOMAIN.subject(domain.id()), domain));
        return items;
    }

    private static <T> List<T> only(Collection<? extends Record> definitions, Class<T> type) {
        return definitions.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
