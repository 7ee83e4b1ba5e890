package antumbra.website;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Signs preview links. It reaches replicas as an item, so they check a link without the database. */
@API(status = API.Status.INTERNAL)
public record PreviewKey(String secret) {
    private static final String ALGORITHM = "HmacSHA256";

    /** What one link shows, and until when. */
    public record Link(UUID document, String culture, Instant expiresAt) {
        /** Where replicas answer; the token follows. */
        public static final String PATH = "/_antumbra/preview";
    }

    public static PreviewKey random() {
        byte[] bytes = new byte[32];
        new SecureRandom().nextBytes(bytes);
        return new PreviewKey(HexFormat.of().formatHex(bytes));
    }

    public String sign(Link link) {
        String claim =
                link.document() + "." + link.culture() + "." + link.expiresAt().getEpochSecond();
        return claim + "." + signature(claim);
    }

    /** Null unless this key signed it. It may have expired. */
    public @Nullable Link verify(String token) {
        int end = token.lastIndexOf('.');
        if (end < 0
                || !MessageDigest.isEqual(
                        signature(token.substring(0, end)).getBytes(UTF_8),
                        token.substring(end + 1).getBytes(UTF_8))) {
            return null;
        }
        String[] parts = token.split("\\.", -1);
        return new Link(UUID.fromString(parts[0]), parts[1], Instant.ofEpochSecond(Long.parseLong(parts[2])));
    }

    private String signature(String claim) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(mac.doFinal(claim.getBytes(UTF_8)));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public String toString() {
        return "PreviewKey[hidden]";
    }
}
