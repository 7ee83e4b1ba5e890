package antumbra.crawlers;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.apiguardian.api.API;

/** Why an AI crawler fetches pages. */
@API(status = API.Status.STABLE)
public enum Purpose {
    @JsonProperty("training")
    TRAINING,
    /** To build the index of an AI search. */
    @JsonProperty("search")
    SEARCH,
    /** Because a user asked an assistant to. */
    @JsonProperty("user")
    USER
}
