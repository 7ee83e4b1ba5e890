package antumbra.editors;

import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One block that a layout uses.
 *
 * @param exposure the languages in which it has been created, "" standing for all; null in the form that has no such list
 */
@API(status = API.Status.STABLE)
public record Block(
        Element content,
        @Nullable Element settings,
        @Nullable Set<String> exposure) {
    /** How deep blocks can lie within blocks and grid areas. */
    public static final int MAX_NESTING = 20;

    public boolean isShownIn(String culture) {
        return exposure == null || exposure.contains("") || exposure.contains(culture.toLowerCase(Locale.ROOT));
    }
}
