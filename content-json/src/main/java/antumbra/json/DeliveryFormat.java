package antumbra.json;

import antumbra.editors.PropertyEditors;
import antumbra.editors.RichTextOptions;
import antumbra.media.MediaUrls;
import antumbra.settings.Explained;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The Delivery API's settings that shape content. The backoffice reads them too, since it can send webhooks. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class DeliveryFormat {
    final PropertyEditors editors;
    final MediaUrls mediaUrls;
    private final RichTextOptions richText;
    private final boolean trailingSlash;
    private final Set<String> allowed;
    private final Set<String> disallowed;

    DeliveryFormat(
            PropertyEditors editors,
            MediaUrls mediaUrls,
            @Explained("Whether routes end in `/`. In Umbraco, `AddTrailingSlash`.")
                    @ConfigProperty(name = "antumbra.delivery.trailing-slash", defaultValue = "true")
                    boolean trailingSlash,
            @Explained("Whether rich text is a tree of elements instead of markup. In Umbraco, `RichTextOutputAsJson`.")
                    @ConfigProperty(name = "antumbra.delivery.rich-text-as-json", defaultValue = "false")
                    boolean asJson,
            @Explained("The hosts that an `iframe` in rich text may load from.")
                    @ConfigProperty(
                            name = "antumbra.delivery.embed-hosts",
                            defaultValue = RichTextOptions.USUAL_EMBED_HOSTS)
                    List<String> embedHosts,
            @Explained("If set, the only aliases that are served. In Umbraco, `AllowedContentTypeAliases`.")
                    @ConfigProperty(name = "antumbra.delivery.allowed-content-types")
                    Optional<List<String>> allowed,
            @Explained("Aliases that are never served. In Umbraco, `DisallowedContentTypeAliases`.")
                    @ConfigProperty(name = "antumbra.delivery.disallowed-content-types")
                    Optional<List<String>> disallowed) {
        this.editors = editors;
        this.mediaUrls = mediaUrls;
        this.trailingSlash = trailingSlash;
        richText = new RichTextOptions(
                asJson,
                embedHosts.stream()
                        .map(host -> host.strip().toLowerCase(Locale.ROOT))
                        .collect(Collectors.toUnmodifiableSet()));
        this.allowed = ignoringCase(allowed);
        this.disallowed = ignoringCase(disallowed);
    }

    public RichTextOptions richText() {
        return richText;
    }

    public boolean trailingSlash() {
        return trailingSlash;
    }

    /** Whether pages of the type may be served. */
    public boolean serves(String contentType) {
        return allowed.isEmpty() ? !disallowed.contains(contentType) : allowed.contains(contentType);
    }

    private static Set<String> ignoringCase(Optional<List<String>> aliases) {
        Set<String> set = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        aliases.orElse(List.of()).forEach(alias -> set.add(alias.strip()));
        return set;
    }
}
