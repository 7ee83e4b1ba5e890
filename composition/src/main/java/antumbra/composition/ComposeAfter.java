package antumbra.composition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apiguardian.api.API;

/** This composer runs after those. One that is absent or disabled is passed over. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
@API(status = API.Status.STABLE)
public @interface ComposeAfter {
    Class<? extends Composer>[] value();
}
