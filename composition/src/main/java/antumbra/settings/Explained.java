package antumbra.settings;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * What a setting means. Each member of a {@code @ConfigMapping}, and each {@code @ConfigProperty}, has one. The list that
 * nodes check their settings against, and the reference page, are generated from them: run {@code make generate}.
 */
@Target({ElementType.METHOD, ElementType.PARAMETER})
@API(status = API.Status.INTERNAL)
public @interface Explained {
    /** In Markdown. */
    String value();

    /** A type of the list, where it is narrower than the Java type says. */
    String accepts() default "";

    /** The same, where a replica is stricter than the backoffice. */
    String acceptsOnReplica() default "";

    /** What applies when it is not given, where the code that reads it has no default. */
    String otherwise() default "";
}
