package antumbra.store.feeds;

import jakarta.enterprise.util.Nonbinding;
import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apiguardian.api.API;

/** Injects the current request's {@link ItemFeed} by that name. */
@Qualifier
@Retention(RetentionPolicy.RUNTIME)
@API(status = API.Status.STABLE)
public @interface FeedName {
    @Nonbinding
    String value();
}
