package antumbra.transfer.plan;

import antumbra.content.PropertyValue;
import antumbra.editors.InvalidValue;
import antumbra.editors.PropertyEditors;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.transfer.export.DateSpellings;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.Findings;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Gives one file's values their stored form. A value that cannot have one is kept as the export's text. */
record StoredValues(Schema schema, PropertyEditors editors, String file, Findings findings) {
    private static final String DATE_PICKER = "Umbraco.DateTime";

    /** Null for a value that is blank, or that has an error. */
    @Nullable
    PropertyValue read(ContentType type, ExportedDocument.Value value, @Nullable String culture) {
        PropertyType property = schema.property(type, value.alias());
        String alias = property == null ? value.alias() : property.alias();
        try {
            JsonNode stored = TextNode.valueOf(value.text());
            if (property == null) {
                findings.warn(
                        file,
                        alias + ": the type " + Rejection.quote(type.alias())
                                + " has no such property; the value is kept as it is.");
            } else {
                // A missing data type has been reported with its content type.
                DataType dataType = schema.dataType(property.dataType());
                stored = dataType == null ? stored : read(alias, stored, dataType);
            }
            Texts.check(alias, stored);
            return Json.isBlank(stored) ? null : new PropertyValue(alias, culture, value.segment(), stored);
        } catch (Rejection unfit) {
            findings.error(file, unfit.getMessage());
            return null;
        }
    }

    private JsonNode read(String alias, JsonNode raw, DataType dataType) {
        Instant date =
                dataType.editor().equalsIgnoreCase(DATE_PICKER) ? DateSpellings.parse(alias, raw.asText()) : null;
        try {
            return editors.read(date == null ? raw : TextNode.valueOf(date.toString()), dataType);
        } catch (InvalidValue refused) {
            findings.warn(file, alias + ": " + refused.getMessage() + " The value is kept as it is.");
            return raw;
        }
    }
}
