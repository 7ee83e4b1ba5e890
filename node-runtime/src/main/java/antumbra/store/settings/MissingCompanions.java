package antumbra.store.settings;

import antumbra.files.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the settings that are required only because of another. */
final class MissingCompanions {
    private static final String TRACING_OFF = "quarkus.otel.sdk.disabled";

    private final Given given;
    private final List<String> faults = new ArrayList<>();

    private MissingCompanions(Given given) {
        this.given = given;
    }

    static List<String> in(Given given, String service) {
        MissingCompanions missing = new MissingCompanions(given);
        // Otherwise spans would go to whatever listens at the exporter's default address.
        if (given.has(TRACING_OFF) && !given.isTrue(TRACING_OFF)) {
            missing.require(
                    TRACING_OFF + " is false",
                    "quarkus.otel.exporter.otlp.endpoint",
                    "quarkus.otel.exporter.otlp.traces.endpoint");
        }
        areas(service).forEach(area -> missing.store("antumbra.files." + area + "."));
        return missing.faults;
    }

    /** Those that the service opens. A store under any other name is only described until it is used. */
    static List<String> areas(String service) {
        return service.equals("backoffice")
                ? List.of(
                        Area.MEDIA,
                        Area.ARCHIVES,
                        Area.TEMPLATES,
                        Area.PARTIALS,
                        Area.STYLESHEETS,
                        Area.SCRIPTS,
                        Area.STATIC)
                : List.of(Area.MEDIA, Area.SNAPSHOTS);
    }

    private void store(String store) {
        String type = given.value(store + "type").orElse("").strip().toLowerCase(Locale.ROOT);
        String reason = store + "type is " + type;
        switch (type) {
            case "disk" -> require(reason, store + "root");
            case "s3" -> {
                require(reason, store + "bucket");
                if (given.has(store + "access-key")) {
                    require(store + "access-key is set", store + "secret-key");
                }
            }
            case "azure" -> {
                require(reason, store + "container");
                require(reason, store + "endpoint", store + "connection-string");
            }
            default -> {}
        }
    }

    private void require(String reason, String... alternatives) {
        if (Stream.of(alternatives).noneMatch(given::has)) {
            faults.add(
                    String.join(" or ", Stream.of(alternatives).map(Names::both).toList()) + " is required, since "
                            + reason + ".");
        }
    }
}
