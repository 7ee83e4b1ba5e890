package antumbra.cluster;

import antumbra.queue.QueueListener;
import antumbra.settings.Explained;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apiguardian.api.API;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells this node's readers of the queue that it may have grown. Each still polls, so a lost wake-up only costs time. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class WakeUps {
    private final List<Runnable> readers = new CopyOnWriteArrayList<>();
    private final QueueListener listener;
    private final boolean listen;

    WakeUps(
            Database database,
            @Explained(
                            "Whether to `LISTEN` for notifications. Turn it off behind a transaction-mode pooler or on a standby, to rely on polling or Kafka.")
                    @ConfigProperty(name = "antumbra.replica.listen", defaultValue = "true")
                    boolean listen) {
        this.listen = listen;
        listener = new QueueListener(database::openUnpooled, this::wake);
    }

    /** The reader must return at once. All of them share one connection, which opens with the first. */
    public synchronized void subscribe(Runnable reader) {
        readers.add(reader);
        if (listen && readers.size() == 1) {
            listener.start();
        }
    }

    /** Whether the database tells this node of other nodes' commits. */
    public boolean listens() {
        return listen;
    }

    public void wake() {
        readers.forEach(Runnable::run);
    }

    void stop(@Observes ShutdownEvent event) throws SQLException {
        listener.close();
    }
}
