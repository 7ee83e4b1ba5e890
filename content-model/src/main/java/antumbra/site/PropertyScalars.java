package antumbra.site;

import static java.util.Objects.requireNonNullElse;

import antumbra.editors.PropertyEditors;
import antumbra.editors.Scalar;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one property of many pages, as scalars. */
record PropertyScalars(Site site, String alias, Map<UUID, Scalar.Kind> kinds) {
    /** Null unless some document type has a simple property of that name, which may begin with "properties.". */
    static @Nullable PropertyScalars of(String field, Site site, PropertyEditors editors) {
        String alias = requireNonNullElse(Options.after("properties.", field), field);
        Schema schema = site.schema();
        Map<UUID, Scalar.Kind> kinds = new HashMap<>();
        for (ContentType type : schema.contentTypes()) {
            PropertyType property = type.kind() == ContentType.Kind.DOCUMENT ? schema.property(type, alias) : null;
            Scalar.Kind kind = property == null ? null : editors.scalarKind(schema.dataTypeOf(property));
            if (property != null && kind != null) {
                kinds.put(type.id(), kind);
                // As the schema spells it, so that no spelling in a request makes another column.
                alias = property.alias();
            }
        }
        return kinds.isEmpty() ? null : new PropertyScalars(site, alias, kinds);
    }

    Column<Scalar> column() {
        return new Column<>("properties." + alias, this::of, Comparator.naturalOrder(), site);
    }

    /** The kinds that it has, since one alias can be a number in one type and text in another. */
    Stream<Scalar.Kind> eachKind() {
        return kinds.values().stream().distinct();
    }

    /** None where the page has no value, and several for a list such as tags. */
    private List<Scalar> of(Page page) {
        Scalar.Kind kind = kinds.get(page.type().id());
        JsonNode value = kind == null ? NullNode.getInstance() : site.value(page, alias);
        if (kind == null || value.isNull()) {
            return List.of();
        }
        List<Scalar> scalars = new ArrayList<>(1);
        for (JsonNode single : value.isArray() ? value : List.of(value)) {
            Scalar scalar = kind.parse(single.isObject() ? single.path("date").asText() : single.asText());
            if (scalar != null) {
                scalars.add(scalar);
            }
        }
        return scalars;
    }
}
