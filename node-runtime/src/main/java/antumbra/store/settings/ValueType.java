package antumbra.store.settings;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.configuration.DurationConverter;
import io.quarkus.runtime.configuration.MemorySizeConverter;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.postgresql.Driver;

/**
 * The values that a setting takes. They are parsed by the code that will later read them.
 *
 * @param expected completes "must be"
 * @param quotable false where a value can hold a password
 */
record ValueType(String expected, boolean quotable, Predicate<String> test) {
    /** The words that SmallRye Config knows. */
    static final String TRUE = "(?iu)true|yes|y|on|1|ja|j|si|sim|oui";

    private static final String FLAG = TRUE + "|false|no|n|off|0|nein|não|non";

    static ValueType named(String name) {
        return switch (name) {
            case "text" -> new ValueType("text", false, value -> true);
            // Left alone, any other word would be read as false.
            case "flag" -> new ValueType("true or false", true, value -> value.matches(FLAG));
            case "count" -> new ValueType("a whole number from 1", true, value -> Integer.parseInt(value) > 0);
            case "number" -> new ValueType("a whole number from 0", true, value -> Long.parseLong(value) >= 0);
            case "fraction" -> new ValueType("a number from 0 to 1", true, ValueType::isFraction);
            case "duration" ->
                new ValueType(
                        "a duration of zero or more, such as 30s, 15m or 2d",
                        true,
                        value -> !value.isEmpty()
                                && !DurationConverter.parseDuration(value).isNegative());
            case "interval" ->
                new ValueType("a duration above zero, such as 500ms, 30s or 2h", true, ValueType::isInterval);
            case "intervals" -> new ValueType("durations above zero, such as 10s,2m,1h", true, ValueType::areIntervals);
            case "size" ->
                new ValueType(
                        "a size such as 512K, 64M or 2G",
                        true,
                        value -> !value.isEmpty()
                                && new MemorySizeConverter().convert(value).asLongValue() >= 0);
            case "zone" ->
                new ValueType("a time zone such as UTC or Europe/Copenhagen", true, value -> ZoneId.of(value) != null);
            case "port" -> new ValueType("a port up to 65535", true, ValueType::isPort);
            case "host" -> new ValueType("an IP address, or a name that resolves to one", true, ValueType::isHost);
            case "url" -> new ValueType("an http or https URL with a host", false, ValueType::isUrl);
            case "database" ->
                new ValueType("of the form jdbc:postgresql://HOST:5432/DATABASE", false, ValueType::isDatabase);
            case "folder" -> new ValueType("a folder that this user can write or create", true, ValueType::isFolder);
            default -> choice(List.of(name.split("\\|", -1)));
        };
    }

    private static ValueType choice(List<String> words) {
        if (words.size() < 2) {
            throw new IllegalArgumentException("Settings have no type " + words.get(0) + ".");
        }
        return new ValueType(
                String.join(" or ", words), true, value -> words.stream().anyMatch(value::equalsIgnoreCase));
    }

    boolean accepts(String value) {
        try {
            return test.test(value.strip());
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException malformed) {
            return false;
        }
    }

    private static boolean isInterval(String value) {
        return !value.isEmpty() && DurationConverter.parseDuration(value).compareTo(Duration.ZERO) > 0;
    }

    private static boolean areIntervals(String list) {
        return Stream.of(list.split(",")).map(String::strip).allMatch(ValueType::isInterval);
    }

    private static boolean isFraction(String value) {
        double fraction = Double.parseDouble(value);
        return fraction >= 0 && fraction <= 1;
    }

    /** With 0 or -1, Quarkus picks a free one. */
    private static boolean isPort(String value) {
        int port = Integer.parseInt(value);
        return port >= -1 && port <= 65_535;
    }

    private static boolean isHost(String value) {
        try {
            return InetAddress.getAllByName(value).length > 0;
        } catch (UnknownHostException unresolved) {
            return false;
        }
    }

    /** By its authority, since {@link URI} sees no host in a name with an underscore, as containers often have. */
    private static boolean isUrl(String value) {
        URI url = URI.create(value);
        return requireNonNullElse(url.getScheme(), "").matches("(?i)https?") && url.getRawAuthority() != null;
    }

    private static boolean isDatabase(String value) {
        // The driver logs a URL that it refuses, with its password.
        Logger driver = Logger.getLogger("org.postgresql");
        Level before = driver.getLevel();
        driver.setLevel(Level.OFF);
        try {
            return Driver.parseURL(value, null) != null;
        } finally {
            driver.setLevel(before);
        }
    }

    private static boolean isFolder(String value) {
        Path nearest = Path.of(value).toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        return Files.isDirectory(nearest) && Files.isWritable(nearest);
    }
}
