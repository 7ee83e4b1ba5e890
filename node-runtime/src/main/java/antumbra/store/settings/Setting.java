package antumbra.store.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * One line of a {@code META-INF/antumbra-settings} file.
 *
 * @param name may hold one {@code *}, for a part that the operator chooses
 * @param service the one that reads it, {@code both}, or {@code command} for neither
 */
record Setting(String name, String service, ValueType type, Presence presence) {
    private static final String FILE = "META-INF/antumbra-settings";

    enum Presence {
        REQUIRED,
        /** An empty value counts as none. */
        OPTIONAL,
        /** It can be left out, but an empty value would take its default away. */
        DEFAULTED
    }

    /** Antumbra's own, and those of extensions. */
    static List<Setting> declared() {
        List<Setting> settings = new ArrayList<>();
        try {
            for (URL file : Collections.list(
                    Thread.currentThread().getContextClassLoader().getResources(FILE))) {
                try (InputStream content = file.openStream()) {
                    new String(content.readAllBytes(), UTF_8)
                            .lines()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                            .forEach(line -> settings.add(parse(line)));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return settings;
    }

    static Setting parse(String line) {
        List<String> columns = List.of(line.split("\\s+", -1));
        if (columns.size() < 3
                || !List.of("both", "backoffice", "delivery", "command").contains(columns.get(1))
                || !List.of(List.of(), List.of("required"), List.of("optional"))
                        .contains(columns.subList(3, columns.size()))) {
            throw new IllegalArgumentException(FILE + " has a line that is not a name, a service, a type,"
                    + " and perhaps required or optional: " + line);
        }
        return new Setting(
                columns.get(0),
                columns.get(1),
                ValueType.named(columns.get(2)),
                columns.size() == 3
                        ? Presence.DEFAULTED
                        : Presence.valueOf(columns.get(3).toUpperCase(Locale.ROOT)));
    }

    boolean isReadBy(String reader) {
        return service.equals("both") || service.equals(reader);
    }
}
