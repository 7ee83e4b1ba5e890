package antumbra.transfer.export;

import antumbra.model.Rejection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The errors and warnings of one import. However many there are, a bounded number of bounded lines is kept. */
@API(status = API.Status.INTERNAL)
public final class Findings {
    private static final int MAX_LINES = 200;
    private static final int MAX_LINE_LENGTH = 1500;
    private static final int MAX_OMISSIONS = 50;

    private final Lines errors = new Lines();
    private final Lines warnings = new Lines();
    private final Map<String, Integer> omissions = new TreeMap<>();

    public void error(String file, String message) {
        errors.add(file + ": " + message);
    }

    /** @param rejection one whose field starts with the file at fault */
    public void error(Rejection rejection) {
        errors.add(rejection.getMessage());
    }

    public void warn(String file, String message) {
        warnings.add(file + ": " + message);
    }

    /** Counts one thing that is not carried over. The totals lead the warnings, so no other warning crowds them out. */
    public void omit(String kind) {
        boolean fits = omissions.size() < MAX_OMISSIONS || omissions.containsKey(kind);
        omissions.merge(fits ? kind : "other items", 1, Integer::sum);
    }

    public boolean hasErrors() {
        return !errors.kept.isEmpty();
    }

    public List<String> errors() {
        return errors.stream().toList();
    }

    public List<String> warnings() {
        Stream<String> totals = omissions.entrySet().stream()
                .map(total -> printable("Not imported: " + total.getKey() + " (" + total.getValue() + ")."));
        return Stream.concat(totals, warnings.stream()).toList();
    }

    private static String printable(String line) {
        StringBuilder text = new StringBuilder();
        line.codePoints().limit(MAX_LINE_LENGTH).forEach(character -> {
            boolean unfit = Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE;
            text.appendCodePoint(!unfit ? character : Character.isWhitespace(character) ? ' ' : 0xFFFD);
        });
        return text.toString();
    }

    private static final class Lines {
        private final Set<String> kept = new LinkedHashSet<>();
        private long more;

        void add(String line) {
            if (kept.size() < MAX_LINES) {
                kept.add(printable(line));
            } else {
                more++;
            }
        }

        Stream<String> stream() {
            return more == 0 ? kept.stream() : Stream.concat(kept.stream(), Stream.of("and " + more + " more"));
        }
    }
}
