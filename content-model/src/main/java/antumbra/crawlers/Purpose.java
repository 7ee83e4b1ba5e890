package antumbra.crawlers;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Why an AI crawler fetches pages. */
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
