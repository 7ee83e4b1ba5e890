package antumbra.webhooks;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.apiguardian.api.API;

/** Which of Umbraco's bodies a webhook gets. */
@API(status = API.Status.INTERNAL)
public enum Payload {
    @JsonProperty("legacy")
    LEGACY,
    @JsonProperty("minimal")
    MINIMAL,
    @JsonProperty("extended")
    EXTENDED
}
