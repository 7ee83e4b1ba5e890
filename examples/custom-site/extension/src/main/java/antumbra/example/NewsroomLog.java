package antumbra.example;

import antumbra.election.ServerRoleAccessor;
import antumbra.jobs.JobEvent;
import antumbra.store.events.CacheRefreshed;
import antumbra.store.events.ContentPublished;
import antumbra.store.events.ContentSaved;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Observes what has happened, where it happened. */
@Singleton
final class NewsroomLog {
    private static final Logger LOG = Logger.getLogger(NewsroomLog.class);

    private final ServerRoleAccessor role;

    NewsroomLog(ServerRoleAccessor role) {
        this.role = role;
    }

    void saved(@Observes ContentSaved saved) {
        LOG.infof("%s saved %s at %d", saved.actor(), saved.id(), saved.position());
    }

    void published(@Observes ContentPublished published) {
        LOG.infof(
                "%s published %s at %d, on a node that is %s",
                published.actor(), published.id(), published.position(), role.currentRole());
    }

    void refreshed(@Observes CacheRefreshed refreshed) {
        LOG.infof(
                "Refreshed %s up to %d",
                refreshed.everything() ? "everything" : refreshed.documents(), refreshed.position());
    }

    void job(@Observes JobEvent event) {
        if (event.job() instanceof DailyEdition) {
            LOG.infof("The daily edition: %s", event.getClass().getSimpleName());
        }
    }
}
