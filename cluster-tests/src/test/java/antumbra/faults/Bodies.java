package antumbra.faults;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rich text of large pages. It follows from the title, so a reader can tell whether it is whole and of that version. */
final class Bodies {
    private static final Pattern SIZE = Pattern.compile(" kb(\\d+)$");

    private Bodies() {}

    static String titleWith(String title, int kilobytes) {
        return title + " kb" + kilobytes;
    }

    /** Empty for a title that names no size. */
    static String of(String title) {
        Matcher size = SIZE.matcher(title);
        int length = size.find() ? Integer.parseInt(size.group(1)) * 1000 : 0;
        StringBuilder body = new StringBuilder();
        for (int paragraph = 0; body.length() < length; paragraph++) {
            body.append("<p>")
                    .append(title.hashCode() + paragraph)
                    .append(" and the ferry crosses the harbour".repeat(120))
                    .append("</p>");
        }
        return body.toString();
    }
}
