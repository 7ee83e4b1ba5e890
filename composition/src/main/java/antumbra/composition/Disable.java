package antumbra.composition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apiguardian.api.API;

/** Those composers do not run, even if this one is itself disabled. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
@API(status = API.Status.STABLE)
public @interface Disable {
    Class<? extends Composer>[] value();
}
