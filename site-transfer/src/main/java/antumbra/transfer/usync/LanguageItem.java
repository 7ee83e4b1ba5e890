package antumbra.transfer.usync;

import static java.util.Objects.requireNonNullElse;

import antumbra.schema.Language;
import antumbra.transfer.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Reads a file of the Languages folder. */
final class LanguageItem {
    private LanguageItem() {}

    static @Nullable Language read(Item item) {
        XmlElement root = item.root();
        return item.language(
                requireNonNullElse(root.optional("IsoCode"), root.attribute("Alias")),
                requireNonNullElse(
                        root.optional("Name"), root.child("CultureName").text()),
                item.flag(root.child("IsDefault")),
                item.flag(root.child("IsMandatory")),
                root.optional("Fallback"));
    }
}
