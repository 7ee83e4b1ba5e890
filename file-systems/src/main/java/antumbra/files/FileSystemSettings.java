package antumbra.files;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * The settings beneath {@code antumbra.files.NAME}.
 *
 * @param values gives a setting by the last part of its key
 */
@API(status = API.Status.STABLE)
public record FileSystemSettings(String name, Function<String, Optional<String>> values) {
    /** Which {@link FileSystemProvider} opens it. */
    public String type() {
        return get("type").orElse(BuiltInFileSystems.DATABASE).toLowerCase(Locale.ROOT);
    }

    public boolean isDatabase() {
        return type().equals(BuiltInFileSystems.DATABASE);
    }

    public Optional<String> get(String key) {
        return values.apply(key).map(String::strip);
    }

    public String require(String key) {
        return get(key).orElseThrow(() ->
                new IllegalArgumentException(key(key) + " must be set for a store of the type " + type() + "."));
    }

    /** The folder within a bucket or container, with its slash; or nothing. */
    public String prefix() {
        return FilePaths.prefix(get("prefix").orElse("").replaceAll("^/+|/+$", ""));
    }

    /** For each attempt at a call. */
    public Duration timeout() {
        return get("timeout")
                .map(io.quarkus.runtime.configuration.DurationConverter::parseDuration)
                .orElse(Duration.ofSeconds(10));
    }

    /** Which of the database's stores it is. One of any other name is the media's, so that media can be copied back. */
    String databaseStore() {
        return get("prefix").orElse(name.equals(Area.ARCHIVES) || name.equals(Area.SNAPSHOTS) ? name : Area.MEDIA);
    }

    String key(String last) {
        return "antumbra.files." + name + "." + last;
    }
}
