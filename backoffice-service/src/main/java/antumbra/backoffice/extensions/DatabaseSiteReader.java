package antumbra.backoffice.extensions;

import antumbra.api.PublishedSite;
import antumbra.api.SiteReader;
import antumbra.store.Editorial;
import antumbra.store.Places;
import antumbra.store.published.PublishedTree;
import antumbra.store.published.StoredSite;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The backoffice has no copy of the site, so each reading is one snapshot of the database. */
@Singleton
final class DatabaseSiteReader implements SiteReader {
    /** Few, so that a public route leaves connections for editors, the heartbeat and the lease. */
    private static final int MAX_READINGS = 4;

    private final Places places = new Places(MAX_READINGS);
    private final Editorial editorial;

    DatabaseSiteReader(Editorial editorial) {
        this.editorial = editorial;
    }

    @Override
    public <T extends @Nullable Object> T read(Function<PublishedSite, T> reading) {
        return places.run(() -> editorial.read(snapshot -> reading.apply(
                new StoredSite(new PublishedTree(snapshot), snapshot.schema().defaultCulture()))));
    }
}
