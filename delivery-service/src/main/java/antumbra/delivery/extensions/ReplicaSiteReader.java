package antumbra.delivery.extensions;

import antumbra.api.PublishedSite;
import antumbra.api.SiteReader;
import antumbra.delivery.replica.View;
import antumbra.delivery.replica.Views;
import antumbra.delivery.site.Addresses;
import antumbra.delivery.site.OutsideInputs;
import antumbra.delivery.site.Reader;
import antumbra.delivery.site.SiteView;
import antumbra.delivery.site.VisibleSite;
import antumbra.editors.PropertyEditors;
import antumbra.json.DeliveryFormat;
import antumbra.model.ProblemCode;
import antumbra.model.Unavailable;
import io.quarkus.arc.Arc;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads this replica's copy. Like the render pools, it lets only a few readings run at once, and one heavy one. */
@Singleton
final class ReplicaSiteReader implements SiteReader {
    private static final int MAX_READINGS = 8;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Views views;
    private final RequestView requestView;
    private final DeliveryFormat format;
    private final PropertyEditors editors;
    private final Semaphore readings = new Semaphore(MAX_READINGS, true);
    private final Semaphore heavy = new Semaphore(1, true);

    ReplicaSiteReader(Views views, RequestView requestView, DeliveryFormat format, PropertyEditors editors) {
        this.views = views;
        this.requestView = requestView;
        this.format = format;
        this.editors = editors;
    }

    @Override
    public <T extends @Nullable Object> T read(Function<PublishedSite, T> reading) {
        Deque<Runnable> releases = new ArrayDeque<>();
        try {
            releases.push(take(readings));
            View view = Arc.container().requestContext().isActive()
                    ? requestView.retain()
                    : RequestView.retain(null, views);
            releases.push(view.index()::release);
            OutsideInputs inputs = new OutsideInputs(header -> null);
            inputs.effort().goOnWhenHeavy(() -> releases.push(take(heavy)));
            SiteView site =
                    new SiteView(view, new Reader(false, null, type -> format.serves(type.alias()), null), inputs);
            return reading.apply(new VisibleSite(site, new Addresses(site, "", null, null), editors));
        } finally {
            releases.forEach(Runnable::run);
        }
    }

    private static Runnable take(Semaphore places) {
        try {
            if (places.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                return places::release;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new Unavailable(ProblemCode.BUSY, "This replica is too busy.", null);
    }
}
