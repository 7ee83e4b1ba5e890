package antumbra.queue;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells a database that is away from a fault, and words either for a status line. */
@API(status = API.Status.INTERNAL)
public final class Failures {
    private static final int MAX_CAUSES = 20;
    private static final int MAX_LENGTH = 500;

    /** Lost connection, rolled back by the server, out of resources, shut down or timed out, ended while idle. */
    private static final List<String> OUTAGE_STATES = List.of("08", "40", "53", "55P03", "57", "25P03", "25006");

    private static final String MISSING_TABLE = "42P01";

    private Failures() {}

    /** Whether the database was unreachable, too slow or not yet migrated, so that trying again can help. */
    public static boolean isOutage(Throwable failure) {
        // The pool's own failures, such as finding no connection in time, carry no SQL state.
        return isUnmigrated(failure)
                || states(failure)
                        .anyMatch(state ->
                                state.isEmpty() || OUTAGE_STATES.stream().anyMatch(state::startsWith));
    }

    public static boolean isUnmigrated(Throwable failure) {
        return states(failure).anyMatch(MISSING_TABLE::equals);
    }

    /** The failure's own message and its root cause's, on one line. */
    public static String describe(Throwable failure) {
        Throwable root = causes(failure).reduce(failure, (outer, inner) -> inner);
        String text = message(failure);
        if (!text.contains(message(root))) {
            text += " (" + message(root) + ")";
        }
        text = text.replaceAll("[\\s\\x00]+", " ");
        return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text;
    }

    private static String message(Throwable failure) {
        return requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
    }

    private static Stream<String> states(Throwable failure) {
        // A transaction manager reports a failed commit as a suppressed exception.
        return causes(failure)
                .flatMap(cause -> Stream.concat(
                        Stream.of(cause),
                        Stream.of(cause.getSuppressed())
                                .filter(hidden -> !(hidden instanceof SQLException))
                                .flatMap(Failures::causes)))
                .filter(SQLException.class::isInstance)
                .map(cause -> requireNonNullElse(((SQLException) cause).getSQLState(), ""));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES);
    }
}
