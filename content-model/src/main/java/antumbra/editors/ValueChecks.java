package antumbra.editors;

import antumbra.content.PropertyValue;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What saving and publishing do with values, by way of a {@link ValueWalk}. */
@API(status = API.Status.INTERNAL)
public record ValueChecks(Schema schema, PropertyEditors editors) {
    /**
     * The form in which to store what an editor sent, with initial values given to its blocks.
     *
     * @param before the value that it replaces: a fault that was there already does not keep the editor from saving
     */
    public JsonNode forSaving(PropertyType property, JsonNode sent, JsonNode before) {
        if (sent.equals(before)) {
            return before;
        }
        List<Map.Entry<String, String>> faults = unreadable(property, sent);
        faults.removeAll(faults.isEmpty() ? List.of() : unreadable(property, before));
        if (!faults.isEmpty()) {
            throw Rejection.invalid(
                    "values." + faults.get(0).getKey(), faults.get(0).getValue());
        }
        JsonNode stored = editors.readOrNull(sent, schema.dataTypeOf(property)).deepCopy();
        new ValueWalk(schema, editors, null, new ValueWalk.Visitor() {
                    @Override
                    public void absent(Element element, PropertyType inner, DataType type) {
                        if (!editors.initial(type).isNull()) {
                            element.add(inner.alias(), editors.initial(type));
                        }
                    }
                })
                .value(property, stored);
        return stored;
    }

    /** Throws for the first mandatory value that is missing, or value that misses its pattern, in the language. */
    public void requirePublishable(ContentType type, List<PropertyValue> values, String culture, String where) {
        rules(culture, where).document(type, values);
    }

    /** The same for one value of something that has no drafts. */
    public void requireValid(PropertyType property, JsonNode value, String where) {
        rules(schema.defaultCulture(), where).value(property, value);
    }

    private ValueWalk rules(String culture, String where) {
        PropertyRules rules = new PropertyRules();
        return new ValueWalk(schema, editors, culture, new ValueWalk.Visitor() {
            @Override
            public void property(String field, PropertyType property, JsonNode value, boolean empty) {
                String fault = rules.fault(property, value, empty);
                if (fault != null) {
                    throw Rejection.invalid("values." + field, fault + " (" + where + ")");
                }
            }
        });
    }

    /** Which limit the values pass that only their editors can tell, or null. See also {@link ContentLimits}. */
    public @Nullable String excess(ContentType type, List<PropertyValue> values) {
        ValueLimits limits = new ValueLimits();
        new ValueWalk(schema, editors, null, limits).document(type, values);
        return limits.excess();
    }

    /** The documents and media items that the values link to, in any language. */
    public Set<UUID> links(ContentType type, List<PropertyValue> values) {
        Set<UUID> links = new HashSet<>();
        new ValueWalk(schema, editors, null, new ValueWalk.Visitor() {
                    @Override
                    public void link(UUID item) {
                        links.add(item);
                    }
                })
                .document(type, values);
        return links;
    }

    private List<Map.Entry<String, String>> unreadable(PropertyType property, JsonNode value) {
        List<Map.Entry<String, String>> faults = new ArrayList<>();
        new ValueWalk(schema, editors, null, new ValueWalk.Visitor() {
                    @Override
                    public void unreadable(String field, String cause) {
                        faults.add(Map.entry(field, cause));
                    }

                    @Override
                    public void property(String field, PropertyType inner, JsonNode read, boolean empty) {
                        String fault = ValueLimits.fault(read, schema.dataTypeOf(inner), editors);
                        if (fault != null) {
                            unreadable(field, fault);
                        }
                    }
                })
                .value(property, value);
        return faults;
    }
}
