package antumbra.webhooks;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Which of Umbraco's bodies a webhook gets. */
public enum Payload {
    @JsonProperty("legacy")
    LEGACY,
    @JsonProperty("minimal")
    MINIMAL,
    @JsonProperty("extended")
    EXTENDED
}
