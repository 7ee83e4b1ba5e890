package antumbra.transfer.deploy;

import antumbra.model.Ids;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Umbraco's typed ids, and the names of the files that hold their artifacts. */
final class Udis {
    private static final Pattern FORM = Pattern.compile("umb://([a-z-]+)/(.*)", Pattern.CASE_INSENSITIVE);

    private Udis() {}

    static String of(String entity, UUID id) {
        return "umb://" + entity + "/" + id.toString().replace("-", "");
    }

    /** Empty for anything that is no UDI. */
    static String entity(String udi) {
        Matcher parts = FORM.matcher(udi);
        return parts.matches() ? parts.group(1).toLowerCase(Locale.ROOT) : "";
    }

    /** Also reads a bare GUID. */
    static @Nullable UUID id(String udi) {
        return Ids.ofUdi(udi);
    }

    static String fileName(String udi) {
        return udi.substring("umb://".length()).replaceFirst("/", "__").replace('/', '_') + ".uda";
    }
}
