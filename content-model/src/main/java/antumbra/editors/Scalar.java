package antumbra.editors;

import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A value that queries can filter and sort by. Text ignores case. */
@API(status = API.Status.STABLE)
public record Scalar(Kind kind, BigDecimal number, String text) implements Comparable<Scalar> {

    /** How a stored value, and what a query compares it with, are read. */
    public enum Kind {
        BOOLEAN,
        NUMBER,
        DATE,
        ID,
        TEXT;

        /** Null if the text is not of this kind. */
        public @Nullable Scalar parse(String text) {
            String lower = text.strip().toLowerCase(Locale.ROOT);
            try {
                return switch (this) {
                    case BOOLEAN ->
                        new Scalar(this, BigDecimal.ZERO, String.valueOf(ToggleEditor.parse(TextNode.valueOf(lower))));
                    case NUMBER -> new Scalar(this, NumberEditor.decimal(TextNode.valueOf(lower)), "");
                    case DATE ->
                        new Scalar(
                                this,
                                BigDecimal.valueOf(DatePickerEditor.parse(TextNode.valueOf(lower))
                                        .toInstant()
                                        .toEpochMilli()),
                                "");
                    case ID ->
                        new Scalar(
                                this,
                                BigDecimal.ZERO,
                                Udi.read(TextNode.valueOf(lower), Udi.DOCUMENT).toString());
                    case TEXT -> new Scalar(this, BigDecimal.ZERO, lower);
                };
            } catch (InvalidValue otherKind) {
                return null;
            }
        }
    }

    @Override
    public int compareTo(Scalar other) {
        int sign = kind == other.kind ? number.compareTo(other.number) : kind.compareTo(other.kind);
        return sign != 0 ? sign : text.compareTo(other.text);
    }
}
