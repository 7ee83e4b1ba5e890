package antumbra.delivery.index;

import antumbra.schema.ContentType;
import antumbra.schema.Schema;

/** The pair of searchable fields for one language. A field's name carries the language that it is analysed in. */
public record SearchFields(String name, String text) {
    private static final int PREFIX_LENGTH = "name:".length();

    /** For documents that vary by language. */
    public static SearchFields variant(String culture) {
        return new SearchFields("name:" + culture, "text:" + culture);
    }

    /** For documents that do not: they are analysed in the default language, and found in every language. */
    public static SearchFields invariant(Schema schema) {
        return new SearchFields("name*" + schema.defaultCulture(), "text*" + schema.defaultCulture());
    }

    public static SearchFields of(ContentType type, String culture, Schema schema) {
        return type.variesByCulture() ? variant(culture) : invariant(schema);
    }

    static String language(String field) {
        return field.length() <= PREFIX_LENGTH
                ? ""
                : field.substring(PREFIX_LENGTH).split("-", -1)[0];
    }
}
