package antumbra.store;

import antumbra.composition.Composed;
import antumbra.editors.PropertyEditor;
import antumbra.editors.PropertyEditors;
import antumbra.routing.UrlSegmentProvider;
import antumbra.routing.UrlSegments;
import antumbra.settings.Explained;
import antumbra.site.PropertyFilter;
import antumbra.site.PropertySort;
import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The content services that both kinds of node use. */
@Singleton
final class ContentServices {
    @Produces
    @Singleton
    PropertyEditors editors(Composed<PropertyEditor> editors) {
        return new PropertyEditors(editors);
    }

    @Produces
    @Singleton
    @DefaultBean
    UrlSegmentProvider segments(
            @Explained("Additions to Umbraco's table of characters in URL segments, such as `&=and,ä=a`.")
                    @ConfigProperty(name = "antumbra.urls.replacements")
                    Optional<List<String>> replacements,
            @Explained(
                            value =
                                    "Whether segments are transliterated. `try` does it only if every character can be.",
                            accepts = "try|true|false")
                    @ConfigProperty(name = "antumbra.urls.ascii", defaultValue = "try")
                    UrlSegments.Ascii ascii) {
        try {
            return new UrlSegments(replacements.orElse(List.of()), ascii);
        } catch (IllegalArgumentException malformed) {
            throw new io.quarkus.runtime.configuration.ConfigurationException(
                    "antumbra.urls.replacements: " + malformed.getMessage());
        }
    }

    @Produces
    @Singleton
    @DefaultBean
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    PropertyFilter propertyFilter(PropertyEditors editors) {
        return new PropertyFilter(editors);
    }

    @Produces
    @Singleton
    PropertySort propertySort(PropertyEditors editors) {
        return new PropertySort(editors);
    }
}
