package com.example.site;

import antumbra.store.events.ContentPublishing;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;

/** Keeps filler text off the live site. */
@Singleton
final class NoPlaceholders {
    void check(@Observes ContentPublishing publishing) {
        if (publishing.content().values().stream()
                .anyMatch(value ->
                        value.value().toString().toLowerCase(Locale.ROOT).contains("lorem ipsum"))) {
            publishing.veto("Replace the 'lorem ipsum' first.");
        }
    }
}
