package antumbra.store;

import antumbra.editors.ContentLimits;
import antumbra.model.Rejection;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The limits on what every replica keeps in memory. What is past one already can be changed, as long as it does not grow. */
@API(status = API.Status.INTERNAL)
public enum Quota {
    DICTIONARY("The dictionary", 16, "select sum(octet_length(definition::text)) from dictionary_item"),
    SCHEMA("The types, languages and domains", 16, "select sum(octet_length(definition::text)) from schema_item"),
    SITE_SETTINGS("The sites' settings", 16, "select sum(octet_length(definition::text)) from site_setting"),
    TEMPLATES(
            "The templates and partials",
            8,
            "select sum(bytes) from site_file where kind in ('templates', 'partials')");

    private final String subject;
    private final int megabytes;
    private final String total;

    Quota(String subject, int megabytes, String total) {
        this.subject = subject;
        this.megabytes = megabytes;
        this.total = total;
    }

    /**
     * Checks one item, and returns by how many bytes it grows.
     *
     * @param kind what an editor calls it
     * @param before its JSON so far; null for a new item
     */
    public static long checkItem(Edit edit, String kind, String name, @Nullable String before, String after) {
        long growth = bytes(after) - bytes(before);
        String excess = ContentLimits.excess(bytes(after), ContentLimits.MAX_SETTING_MEGABYTES);
        if (excess != null && growth > 0) {
            edit.pastLimit(
                    null, "The " + kind + " " + Rejection.quote(name) + " is too large: it holds " + excess + ".");
        }
        return growth;
    }

    public static long bytes(@Nullable String text) {
        return text == null ? 0 : text.getBytes(StandardCharsets.UTF_8).length;
    }

    /** Call it once the change is written. An import calls {@link #checkAll} at its end instead. */
    public void checkTotal(Edit edit, long growth) {
        if (growth > 0 && !edit.isImport()) {
            check(edit);
        }
    }

    public static void checkAll(Edit edit) {
        Stream.of(values()).forEach(quota -> quota.check(edit));
    }

    private void check(Edit edit) {
        String excess =
                ContentLimits.excess(edit.list(total, row -> row.getLong(1)).get(0), megabytes);
        if (excess != null) {
            edit.pastLimit(null, subject + " would hold " + excess + ".");
        }
    }
}
