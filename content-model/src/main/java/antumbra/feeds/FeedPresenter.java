package antumbra.feeds;

import java.util.List;
import org.apiguardian.api.API;

/** Shows a site's own service to templates and to the feeds route. An ordered collection: the first with a name has it. */
@API(status = API.Status.STABLE)
public interface FeedPresenter {
    /** The feed's name. */
    String name();

    /** Anything that Jackson can write. */
    List<?> items();
}
