package antumbra.composition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apiguardian.api.API;

/** An item's place in a weighted collection: lower comes first. Without it, the weight is {@value #DEFAULT}. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
@API(status = API.Status.STABLE)
public @interface Weight {
    int DEFAULT = 100;

    int value();
}
