package antumbra.files;

import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apiguardian.api.API;

/** Says which {@link FileSystem} is meant. A bean with this qualifier replaces the configured one. */
@Qualifier
@Retention(RetentionPolicy.RUNTIME)
@API(status = API.Status.STABLE)
public @interface Area {
    String MEDIA = "media";
    String TEMPLATES = "templates";
    String PARTIALS = "partials";
    String STYLESHEETS = "stylesheets";
    String SCRIPTS = "scripts";
    String STATIC = "static";

    /** The exports that are kept for download. */
    String ARCHIVES = "archives";

    /** Copies of a replica's index. No other area may share their place. */
    String SNAPSHOTS = "snapshots";

    String value();
}
