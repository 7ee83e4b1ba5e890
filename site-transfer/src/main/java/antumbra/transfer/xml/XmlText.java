package antumbra.transfer.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.model.Rejection;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes an XML file. What the bytes show outranks what the file declares, because editors and .NET's string writer
 * change the encoding without changing the declaration.
 */
final class XmlText {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']+)[\"']");
    private static final int DECLARATION_BYTES = 200;

    private XmlText() {}

    static String decode(String file, byte[] bytes) {
        Charset charset = charset(file, new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1));
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        CoderResult result = decoder.decode(ByteBuffer.wrap(bytes), text, true);
        if (result.isError()) {
            long line = 1
                    + text.flip().chars().filter(character -> character == '\n').count();
            throw Rejection.invalid(
                    file,
                    "line " + line + " is not valid " + charset.name()
                            + "; save the file as UTF-8, or declare its encoding.");
        }
        decoder.flush(text);
        text.flip();
        while (text.hasRemaining() && (text.charAt(0) == '\uFEFF' || Character.isWhitespace(text.charAt(0)))) {
            text.get();
        }
        return text.toString();
    }

    private static Charset charset(String file, String start) {
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return UTF_8;
        }
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("<\0\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("\0\0\u00FE\u00FF") || start.startsWith("\0\0\0<")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("<\0")) {
            return UTF_16LE;
        }
        if (start.startsWith("\u00FE\u00FF") || start.startsWith("\0<")) {
            return UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(start);
        if (!declared.lookingAt()) {
            return UTF_8;
        }
        try {
            Charset charset = Charset.forName(declared.group(1));
            // The declaration was legible byte by byte, so the file is in no wide encoding, whatever it says.
            return charset.name().contains("UTF-") ? UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            throw Rejection.invalid(
                    file,
                    "the encoding " + Rejection.quote(declared.group(1)) + " is unknown; save the file as UTF-8.");
        }
    }
}
