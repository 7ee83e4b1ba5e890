package antumbra.webhooks;

import antumbra.model.Json;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.apiguardian.api.API;

/** What a webhook can subscribe to. */
@API(status = API.Status.INTERNAL)
public enum WebhookEvent {
    @JsonProperty("Umbraco.ContentUnpublish")
    CONTENT_UNPUBLISH,
    @JsonProperty("Umbraco.ContentDelete")
    CONTENT_DELETE,
    @JsonProperty("Umbraco.ContentSaved")
    CONTENT_SAVED,
    @JsonProperty("Umbraco.ContentPublish")
    CONTENT_PUBLISH,
    @JsonProperty("Umbraco.MediaSave")
    MEDIA_SAVE,
    @JsonProperty("Umbraco.MediaDelete")
    MEDIA_DELETE,
    /** Anything that outdates a response, also where Umbraco has no event for it. */
    @JsonProperty("Antumbra.Purge")
    PURGE;

    String alias() {
        return Json.MAPPER.convertValue(this, String.class);
    }
}
