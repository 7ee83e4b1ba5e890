package antumbra.example;

import antumbra.routing.UrlSegmentProvider;
import antumbra.routing.UrlSegments;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Replaces a single service: a bean of the type takes the place of Antumbra's default bean. */
@Singleton
final class ShortSegments implements UrlSegmentProvider {
    @Override
    public String segment(String text, UUID document) {
        return UrlSegments.of(text.replaceFirst("(?i)^(the|an?) ", ""), document);
    }
}
