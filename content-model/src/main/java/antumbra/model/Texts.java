package antumbra.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What may be stored as text. */
@API(status = API.Status.INTERNAL)
public final class Texts {
    public static final int MAX_NAME_LENGTH = 255;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    private Texts() {}

    /** Refuses what PostgreSQL or UTF-8 cannot hold: a NUL, or half of a surrogate pair. */
    public static void check(String field, String text) {
        text.codePoints().forEach(character -> {
            if (character == 0) {
                throw Rejection.invalid(field, "text cannot contain a NUL character.");
            }
            if (Character.getType(character) == Character.SURROGATE) {
                throw Rejection.invalid(field, "text cannot contain half of a surrogate pair.");
            }
        });
    }

    /** Checks every string and member name in a value. */
    public static void check(String field, JsonNode value) {
        if (value.isTextual()) {
            check(field, value.textValue());
        } else if (value.isArray()) {
            for (int i = 0; i < value.size(); i++) {
                check(field + "[" + i + "]", value.get(i));
            }
        } else {
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                check(field.isEmpty() ? "body" : field, member.getKey());
                check(field.isEmpty() ? member.getKey() : field + "." + member.getKey(), member.getValue());
            }
        }
    }

    /** A name that is present, trimmed and of a sensible length. */
    public static String name(String field, @Nullable String name) {
        if (name == null || name.isBlank()) {
            throw Rejection.invalid(field, "a name is required.");
        }
        check(field, name);
        if (name.strip().length() > MAX_NAME_LENGTH) {
            throw Rejection.invalid(field, "a name can be at most " + MAX_NAME_LENGTH + " characters long.");
        }
        return name.strip();
    }

    /** A text file's content, however it was saved: with any byte order mark, as UTF-8 or UTF-16, or else as Windows-1252. */
    public static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        Charset charset = mark == 0xfffe || (mark > 0 && (mark & 0xff) == 0)
                ? StandardCharsets.UTF_16LE
                : mark == 0xfeff || (mark > 0 && mark < 0x80) ? StandardCharsets.UTF_16BE : UTF_8;
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** "Main Text" gives {@code mainText}. */
    public static String camelCase(String caption) {
        StringBuilder alias = new StringBuilder();
        WORD.matcher(caption.toLowerCase(Locale.ROOT)).results().forEach(word -> {
            int first = word.group().codePointAt(0);
            alias.appendCodePoint(alias.isEmpty() ? first : Character.toUpperCase(first))
                    .append(word.group().substring(Character.charCount(first)));
        });
        return alias.toString();
    }
}
