package antumbra.backoffice.files;

import antumbra.backoffice.http.DatabaseState;
import antumbra.queue.Follower;
import antumbra.store.media.MediaFileManager;
import antumbra.store.sitefiles.SiteFileStores;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Looks every few seconds for site files that were changed in a file system outside the database. */
@Singleton
final class SiteFileWatch {
    private final Follower looks;

    /** @param media named so that a mistake in its settings stops the start, instead of the first upload */
    @SuppressWarnings("UnusedVariable")
    SiteFileWatch(SiteFileStores stores, DatabaseState database, MediaFileManager media) {
        looks = new Follower("site-files", Duration.ofSeconds(2), Duration.ZERO, () -> {
            if (database.isPrepared()) {
                stores.synchronize();
            }
        });
    }

    void start(@Observes StartupEvent event) {
        looks.start();
    }

    void stop(@Observes ShutdownEvent event) {
        looks.close();
    }
}
