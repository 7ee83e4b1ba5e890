package antumbra.delivery.api;

import antumbra.content.DictionaryItem;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Endpoint;
import antumbra.delivery.http.SiteRequest;
import antumbra.delivery.site.SiteView;
import antumbra.model.Json;
import antumbra.model.Rejection;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;

/** {@code GET /api/v1/dictionary} and {@code /api/v1/dictionary/{key}}: the site's wording in the request's language. */
@Singleton
final class DictionaryEndpoint implements Endpoint {
    private static final String PREFIX = "/api/v1/dictionary";

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Answer answer(SiteRequest request, SiteView site) {
        String culture = request.addresses(site).culture();
        String key = request.path().substring(PREFIX.length()).replaceAll("^/|/$", "");
        Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (DictionaryItem item : site.dictionary()) {
            String text = item.text(site.schema(), culture);
            if (text != null) {
                texts.put(item.key(), text);
            }
        }
        if (key.isEmpty()) {
            return Answer.json(Json.MAPPER.valueToTree(texts));
        }
        if (!texts.containsKey(key)) {
            throw Rejection.notFound("text in that language for the dictionary item", key);
        }
        return Answer.json(Json.object().put("key", key).put("text", texts.get(key)));
    }
}
