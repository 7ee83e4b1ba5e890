package antumbra.transfer.usync;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Rejection;
import antumbra.schema.Language;
import antumbra.transfer.xml.XmlElement;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a file of the Languages folder. */
final class LanguageItem {
    private LanguageItem() {}

    static @Nullable Language read(Item item) {
        XmlElement root = item.root();
        String code = requireNonNullElse(root.optional("IsoCode"), root.attribute("Alias"));
        String culture = Language.canonical(code);
        if (culture == null) {
            item.expected("IsoCode", "a culture code such as en-GB", code);
            return null;
        }
        String name = item.name(
                "Name",
                root.child("Name").text(),
                root.child("CultureName").text(),
                Locale.forLanguageTag(culture).getDisplayName(Locale.ENGLISH),
                culture);
        return new Language(
                culture,
                name,
                item.flag(root.child("IsDefault")),
                item.flag(root.child("IsMandatory")),
                fallback(item));
    }

    private static @Nullable String fallback(Item item) {
        String code = item.root().optional("Fallback");
        if (code == null) {
            return null;
        }
        String culture = Language.canonical(code);
        if (culture == null) {
            item.warn("the fallback " + Rejection.quote(code) + " is not imported, since it is no culture code.");
        }
        return culture;
    }
}
