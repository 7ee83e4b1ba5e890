package antumbra.transfer.usync;

import org.jspecify.annotations.Nullable;

/** The subfolders that uSync writes. */
enum Folder {
    LANGUAGES("Languages", "languages"),
    DATA_TYPES("DataTypes", "data types"),
    CONTENT_TYPES("ContentTypes", "content types"),
    MEDIA_TYPES("MediaTypes", "media types"),
    DOMAINS("Domains", "domains"),
    CONTENT("Content", "documents"),
    PUBLIC_ACCESS("PublicAccess", "public access rules"),
    MEDIA("Media", "media items"),
    DICTIONARY("Dictionary", "dictionary items"),
    TEMPLATES("Templates", "Razor templates, whose aliases are kept"),
    BLUEPRINTS("Blueprints", "blueprints"),
    MACROS("Macros", "macros"),
    MEMBER_TYPES("MemberTypes", "member types"),
    RELATION_TYPES("RelationTypes", "relation types"),
    WEBHOOKS("Webhooks", "webhooks");

    private final String folderName;
    private final String items;

    Folder(String folderName, String items) {
        this.folderName = folderName;
        this.items = items;
    }

    /** What it holds, for messages. */
    String items() {
        return items;
    }

    static @Nullable Folder named(String name) {
        for (Folder folder : values()) {
            if (folder.folderName.equalsIgnoreCase(name)) {
                return folder;
            }
        }
        return null;
    }
}
