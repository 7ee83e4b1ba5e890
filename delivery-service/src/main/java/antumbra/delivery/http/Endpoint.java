package antumbra.delivery.http;

import antumbra.delivery.site.SiteView;
import java.io.IOException;

/** Answers one family of routes. The answer must follow from the question and the site alone, since it is cached. */
public interface Endpoint {
    /** The path that it answers at and beneath, in lower case and without a trailing slash. */
    String prefix();

    /** @throws antumbra.model.Rejection for a question that it refuses */
    Answer answer(Question question, SiteView site) throws IOException;

    /** Whether the API's switches and key apply. Only what holds no content may say no. */
    default boolean isGuarded() {
        return true;
    }
}
