package antumbra.transfer.plan;

import antumbra.content.PropertyValue;
import antumbra.editors.InvalidValue;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import antumbra.transfer.export.DateSpellings;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.migrators.ValueMigration;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Gives one file's values their stored form. A value that cannot have one is kept as the export has it. */
record StoredValues(FileMigration file, @Nullable ValueMigration migrators) {
    private static final String DATE_PICKER = "Umbraco.DateTime";

    /** Null for a value that is blank, or that has an error. */
    @Nullable
    PropertyValue read(ContentType type, ExportedDocument.Value value, @Nullable String culture) {
        PropertyType property = file.schema().property(type, value.alias());
        String alias = property == null || value.stored() ? value.alias() : property.alias();
        try {
            JsonNode stored = value.value();
            if (property == null && !value.stored()) {
                file.warn(alias + ": the type " + Rejection.quote(type.alias())
                        + " has no such property; the value is kept as it is.");
            }
            // A missing data type has been reported with its content type.
            DataType dataType =
                    property == null || value.stored() ? null : file.schema().dataType(property.dataType());
            if (property != null && dataType != null) {
                stored = read(alias, migrators == null ? stored : migrators.migrate(type, property, stored), dataType);
            }
            Texts.check(alias, stored);
            return Json.isBlank(stored) ? null : new PropertyValue(alias, culture, value.segment(), stored);
        } catch (Rejection unfit) {
            file.findings().error(file.file(), unfit.getMessage());
            return null;
        }
    }

    private JsonNode read(String alias, JsonNode raw, DataType dataType) {
        Instant date =
                dataType.editor().equalsIgnoreCase(DATE_PICKER) ? DateSpellings.parse(alias, raw.asText()) : null;
        try {
            return file.editors().read(date == null ? raw : TextNode.valueOf(date.toString()), dataType);
        } catch (InvalidValue refused) {
            file.warn(kept(alias, refused.getMessage()));
            return raw;
        }
    }

    static String kept(String field, @Nullable String cause) {
        return field + ": " + cause + " The value is kept as it is.";
    }
}
