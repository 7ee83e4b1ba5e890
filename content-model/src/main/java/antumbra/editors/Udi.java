package antumbra.editors;

import antumbra.model.Ids;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Umbraco's typed id, such as {@code umb://document/7c1e52aa0b3d4f609a115d2c8e47b901}. */
record Udi(String entity, UUID id) {
    static final String DOCUMENT = "document";
    static final String MEDIA = "media";

    private static final String STORED = "umb://document/";
    private static final Pattern FORM =
            Pattern.compile("umb://([a-z-]+)/([\\p{XDigit}-]{32,36})", Pattern.CASE_INSENSITIVE);

    /** Reads a UDI, or a bare id as one of the given entity. Null for anything else. */
    static @Nullable Udi parse(String text, String entity) {
        UUID stored = text.length() == STORED.length() + 32 && text.startsWith(STORED)
                ? Ids.parse(text.substring(STORED.length()))
                : null;
        if (stored != null) {
            return new Udi(DOCUMENT, stored);
        }
        Matcher udi = FORM.matcher(text.strip());
        boolean typed = udi.matches();
        UUID id = Ids.parse(typed ? udi.group(2) : text.strip());
        return id == null ? null : new Udi(typed ? udi.group(1).toLowerCase(Locale.ROOT) : entity, id);
    }

    /** Also reads the {@code {type, unique}} of Umbraco's newer editors. */
    static Udi read(JsonNode value, String entity) {
        Udi udi = value.isObject()
                ? parse(value.path("unique").asText(), value.path("type").asText(entity))
                : parse(value.asText(), entity);
        if (udi == null || !(udi.isContent() || FORM.matcher(udi.toString()).matches())) {
            throw new InvalidValue(value, "the id of a " + entity);
        }
        return udi;
    }

    /** Every UDI anywhere in the text. */
    static List<Udi> findAll(String text) {
        return FORM.matcher(text)
                .results()
                .map(match -> parse(match.group(), DOCUMENT))
                .filter(Objects::nonNull)
                .toList();
    }

    boolean isMedia() {
        return entity.equals(MEDIA);
    }

    /** Whether it names a document or a media item. */
    boolean isContent() {
        return isDocument() || isMedia();
    }

    boolean isDocument() {
        return entity.equals(DOCUMENT);
    }

    @Override
    public String toString() {
        return "umb://" + entity + "/" + HexFormat.of().toHexDigits(id.getMostSignificantBits())
                + HexFormat.of().toHexDigits(id.getLeastSignificantBits());
    }
}
