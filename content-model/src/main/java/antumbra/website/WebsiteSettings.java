package antumbra.website;

import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What editors choose for one site. */
@API(status = API.Status.INTERNAL)
public record WebsiteSettings(@Nullable UUID notFoundPage) {
    public static final WebsiteSettings NONE = new WebsiteSettings(null);
}
