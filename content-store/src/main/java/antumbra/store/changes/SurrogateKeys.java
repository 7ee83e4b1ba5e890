package antumbra.store.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.content.Outline;
import antumbra.model.Sha256;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * The names that tie a response to the changes that outdate it. Those made from an id or a name are short hashes, which
 * give neither away; two that collide only purge more than they had to.
 */
@API(status = API.Status.INTERNAL)
public final class SurrogateKeys {
    /** On every response. */
    public static final String ALL = "all";

    /** On a response that any public change can outdate, and so among the keys of every such change. */
    public static final String ANY = "any";

    public static final String SCHEMA = "schema";

    /** Which roots there are, in what order, and which of them is the home page. */
    public static final String ROOTS = "roots";

    public static final String FORMER_ROOTS = "former-roots";
    public static final String MEDIA = "media";
    public static final String FILES = "files";
    public static final String DICTIONARY = "dictionary";
    public static final String WEBSITE = "website";

    /** As many as eight digits of base 36 can hold. */
    private static final int BITS = 41;

    private SurrogateKeys() {}

    /** Of a document, a media item or a site file. */
    public static String item(UUID id) {
        return hash('i', id, Outline.NO_PARENT, "");
    }

    /** Of all the documents beneath a parent that are published, or have just been withdrawn. */
    public static String children(UUID parent) {
        return hash('c', parent, Outline.NO_PARENT, "");
    }

    /**
     * Of one step of a path, whether a page, a redirect or nothing is there.
     *
     * @param origin the queue's. The public never sees it, and so cannot try names against a protected page's key
     */
    public static String address(UUID origin, UUID parent, String segment) {
        return hash('s', origin, parent, segment);
    }

    /** @param origin as for {@link #address} */
    public static String alias(UUID origin, String alias) {
        return hash('a', origin, Outline.NO_PARENT, alias);
    }

    private static String hash(char kind, UUID one, UUID other, String name) {
        byte[] text = name.toLowerCase(Locale.ROOT).getBytes(UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(33 + text.length)
                .put((byte) kind)
                .putLong(one.getMostSignificantBits())
                .putLong(one.getLeastSignificantBits())
                .putLong(other.getMostSignificantBits())
                .putLong(other.getLeastSignificantBits())
                .put(text);
        return Long.toString(Sha256.first64Bits(bytes.array()) >>> (Long.SIZE - BITS), 36);
    }
}
