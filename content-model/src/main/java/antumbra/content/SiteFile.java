package antumbra.content;

import antumbra.model.Ids;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.apiguardian.api.API;

/** A template, a partial, a stylesheet, a script or a static file. It has no drafts: a change is live at once. */
@API(status = API.Status.INTERNAL)
public record SiteFile(Kind kind, String path, String text, Instant updateDate) {
    public static final int MAX_MEGABYTES = 4;

    /** Each kind has a file system of its own, under the same name. */
    public enum Kind {
        @JsonProperty("templates")
        TEMPLATES,
        @JsonProperty("partials")
        PARTIALS,
        @JsonProperty("stylesheets")
        STYLESHEETS,
        @JsonProperty("scripts")
        SCRIPTS,
        /** Served from the website's root, as robots.txt is. */
        @JsonProperty("static")
        STATIC;

        public boolean isTemplate() {
            return this == TEMPLATES || this == PARTIALS;
        }

        /** Paths ignore letter case. */
        public UUID id(String path) {
            return Ids.derive(toString(), path);
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public UUID id() {
        return kind.id(path);
    }
}
