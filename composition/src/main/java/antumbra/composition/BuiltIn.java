package antumbra.composition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apiguardian.api.API;

/** Marks Antumbra's own composers, which run before a site's unless one asks otherwise. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
@API(status = API.Status.INTERNAL)
public @interface BuiltIn {}
