package antumbra.website;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What editors choose for one site. */
public record WebsiteSettings(@Nullable UUID notFoundPage) {
    public static final WebsiteSettings NONE = new WebsiteSettings(null);
}
