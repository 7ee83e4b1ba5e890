package antumbra.delivery.query;

import antumbra.delivery.http.Answer;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.problems.Problem;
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

    /** With the title that Umbraco gives. */
    public Answer answer() {
        return Answer.problem(new Problem(
                "Error", title, 400, ProblemCode.UNKNOWN_QUERY_OPTION.toString(), String.valueOf(getMessage()), null));
    }
}
