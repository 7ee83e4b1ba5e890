package antumbra.transfer.usync;

import antumbra.model.Rejection;
import antumbra.transfer.export.ExportedDomain;
import antumbra.transfer.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Reads a file of the Domains folder. */
final class DomainItem {
    private DomainItem() {}

    static @Nullable ExportedDomain read(Item item) {
        XmlElement info = item.info();
        String name = item.root().attribute("Alias");
        if (item.flag(info.child("IsWildcard")) || name.startsWith("*")) {
            item.warn("the wildcard domain " + Rejection.quote(name) + " is not imported.");
            return null;
        }
        return new ExportedDomain(
                name,
                info.child("Language").text(),
                item.reference("Root", info.child("Root").attribute("Key")),
                item.sortOrder(info.child("SortOrder").text()));
    }
}
