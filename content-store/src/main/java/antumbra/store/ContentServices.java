package antumbra.store;

import antumbra.composition.Composed;
import antumbra.editors.PropertyEditor;
import antumbra.editors.PropertyEditors;
import antumbra.routing.UrlSegmentProvider;
import antumbra.routing.UrlSegments;
import io.quarkus.arc.DefaultBean;
import jakarta.inject.Singleton;

/** The content services that both kinds of node use. */
@Singleton
final class ContentServices {
    @jakarta.enterprise.inject.Produces
    @Singleton
    PropertyEditors editors(Composed<PropertyEditor> editors) {
        return new PropertyEditors(editors);
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    @DefaultBean
    UrlSegmentProvider segments() {
        return UrlSegments::of;
    }
}
