package antumbra.delivery.images;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Signs image URLs as Umbraco does, so that those in imported text stay valid under the site's own key. */
public final class ImageSignatures {
    private static final String ALGORITHM = "HmacSHA256";

    private final @Nullable SecretKeySpec key;

    /** @param base64Key null accepts every URL */
    public ImageSignatures(@Nullable String base64Key) {
        key = base64Key == null ? null : new SecretKeySpec(Base64.getDecoder().decode(base64Key.strip()), ALGORITHM);
    }

    /**
     * @param path as it is sent
     * @param query decoded, in the URL's order, by lower-case name
     */
    public boolean accepts(String path, Map<String, String> query) {
        return key == null
                || MessageDigest.isEqual(
                        signature(key, path, query).getBytes(UTF_8),
                        query.getOrDefault("hmac", "").toLowerCase(Locale.ROOT).getBytes(UTF_8));
    }

    /** What to add to the query so that it is accepted; nothing where no key is set. */
    public Map<String, String> sign(String path, Map<String, String> query) {
        return key == null ? Map.of() : Map.of("hmac", signature(key, path, query));
    }

    private static String signature(SecretKeySpec key, String path, Map<String, String> query) {
        String commands = query.entrySet().stream()
                .filter(command -> ImageCommands.NAMES.contains(command.getKey()))
                .map(command -> command.getKey() + "="
                        + URLEncoder.encode(command.getValue(), UTF_8)
                                .replace("%2C", ",")
                                .replace("+", "%20"))
                .collect(Collectors.joining("&"));
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return HexFormat.of()
                    .formatHex(mac.doFinal(
                            (path + "?" + commands).toLowerCase(Locale.ROOT).getBytes(UTF_8)));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
