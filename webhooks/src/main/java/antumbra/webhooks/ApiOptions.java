package antumbra.webhooks;

import antumbra.editors.PropertyEditors;
import antumbra.editors.RichTextOptions;
import antumbra.media.MediaUrls;
import antumbra.schema.ContentType;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The Delivery API's settings that shape content, read here too because a backoffice can lead. */
@Singleton
final class ApiOptions {
    final PropertyEditors editors;
    final MediaUrls mediaUrls;
    final RichTextOptions richText;
    final boolean trailingSlash;
    private final Set<String> allowed;
    private final Set<String> disallowed;

    ApiOptions(
            PropertyEditors editors,
            MediaUrls mediaUrls,
            @ConfigProperty(name = "antumbra.delivery.trailing-slash", defaultValue = "true") boolean trailingSlash,
            @ConfigProperty(name = "antumbra.delivery.rich-text-as-json", defaultValue = "false") boolean asJson,
            @ConfigProperty(name = "antumbra.delivery.embed-hosts", defaultValue = RichTextOptions.USUAL_EMBED_HOSTS)
                    List<String> embedHosts,
            @ConfigProperty(name = "antumbra.delivery.allowed-content-types") Optional<List<String>> allowed,
            @ConfigProperty(name = "antumbra.delivery.disallowed-content-types") Optional<List<String>> disallowed) {
        this.editors = editors;
        this.mediaUrls = mediaUrls;
        this.trailingSlash = trailingSlash;
        richText = new RichTextOptions(asJson, lowerCase(embedHosts));
        this.allowed = lowerCase(allowed.orElse(List.of()));
        this.disallowed = lowerCase(disallowed.orElse(List.of()));
    }

    boolean serves(ContentType type) {
        String alias = type.alias().toLowerCase(Locale.ROOT);
        return allowed.isEmpty() ? !disallowed.contains(alias) : allowed.contains(alias);
    }

    private static Set<String> lowerCase(List<String> names) {
        return names.stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toUnmodifiableSet());
    }
}
