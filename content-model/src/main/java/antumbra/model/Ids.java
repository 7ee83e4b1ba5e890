package antumbra.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads ids strictly; {@link UUID#fromString} alone would take "1-2-3-4-5". */
@API(status = API.Status.STABLE)
public final class Ids {
    /** The order of ids as text, which is also PostgreSQL's. */
    public static final Comparator<UUID> ORDER = (one, other) -> {
        int sign = Long.compareUnsigned(one.getMostSignificantBits(), other.getMostSignificantBits());
        return sign != 0 ? sign : Long.compareUnsigned(one.getLeastSignificantBits(), other.getLeastSignificantBits());
    };

    private Ids() {}

    /** The id that the text spells, with or without hyphens, or null. */
    public static @Nullable UUID parse(String text) {
        if (text.length() != 36 && text.length() != 32) {
            return null;
        }
        long[] halves = new long[2];
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (digits < 32 && HexFormat.isHexDigit(next)) {
                halves[digits / 16] = halves[digits / 16] << 4 | HexFormat.fromHexDigit(next);
                digits++;
            } else if (next != '-' || digits < 8 || digits > 20 || digits % 4 != 0 || text.charAt(i - 1) == '-') {
                return null;
            }
        }
        return digits == 32 ? new UUID(halves[0], halves[1]) : null;
    }

    /** The same id every time, for something that is identified by its name. */
    public static UUID derive(String kind, String name) {
        return UUID.nameUUIDFromBytes((kind + "/" + name.toLowerCase(Locale.ROOT)).getBytes(UTF_8));
    }

    /** The id at the end of a UDI such as {@code umb://document/…}, or a bare one; null for anything else. */
    public static @Nullable UUID ofUdi(String udi) {
        return parse(udi.substring(udi.lastIndexOf('/') + 1).strip());
    }
}
