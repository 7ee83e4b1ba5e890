package antumbra.delivery.query;

import antumbra.model.Rejection;
import java.util.Locale;

/** A {@code fetch}, {@code filter} or {@code sort} that nothing handles. */
public final class UnknownOption extends Exception {
    private static final long serialVersionUID = 1;

    private final String title;

    UnknownOption(String kind, String option) {
        super(
                "No " + kind.toLowerCase(Locale.ROOT) + " understands " + Rejection.quote(option) + ".",
                null,
                false,
                false);
        title = kind + " option not found";
    }

    /** As Umbraco words it. */
    public String title() {
        return title;
    }
}
