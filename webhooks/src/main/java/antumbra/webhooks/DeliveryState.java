package antumbra.webhooks;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.apiguardian.api.API;

/** Where a delivery stands. */
@API(status = API.Status.INTERNAL)
public enum DeliveryState {
    @JsonProperty("pending")
    PENDING,
    @JsonProperty("delivered")
    DELIVERED,
    @JsonProperty("abandoned")
    ABANDONED,
    /** A later change had made it untrue by the time that it was to be sent. */
    @JsonProperty("skipped")
    SKIPPED,
    /** No delivery, but a record of changes that were pruned from the queue before a leader read them. */
    @JsonProperty("missed")
    MISSED
}
