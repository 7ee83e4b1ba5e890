package antumbra.backoffice.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What proves a session or a token. It is long and random, so the plain hash that is stored cannot be reversed. */
public record Secret(String text) {
    private static final SecureRandom RANDOM = new SecureRandom();

    static Secret random() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return new Secret(HexFormat.of().formatHex(bytes));
    }

    public byte[] hash() {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** What the web app sends beside the cookie. Neither the secret nor its stored hash follows from it. */
    public String csrf() {
        return HexFormat.of().formatHex(new Secret("csrf/" + text).hash());
    }

    boolean hasCsrf(@Nullable String given) {
        return given != null && MessageDigest.isEqual(csrf().getBytes(UTF_8), given.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "Secret[hidden]";
    }
}
