package antumbra.delivery.http;

import antumbra.delivery.site.SiteView;
import java.io.IOException;

/** Answers one family of routes. The answer must follow from the question and the site alone, since it is cached. */
public interface Endpoint {
    /** The path that it answers at and beneath, in lower case and without a trailing slash. */
    String prefix();

    /** @throws antumbra.model.Rejection for a question that it refuses */
    Answer answer(Question question, SiteView site) throws IOException;

    default Guard guard() {
        return Guard.CONTENT;
    }

    /** Which switches, and whether the key, apply. Only content has a preview. */
    enum Guard {
        CONTENT,
        MEDIA,
        NONE
    }
}
