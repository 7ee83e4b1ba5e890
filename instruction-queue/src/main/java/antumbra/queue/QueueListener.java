package antumbra.queue;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * Passes on PostgreSQL's notification of each new position. It only shortens the wait for the next poll, so a lost
 * notification costs time and nothing else.
 */
@API(status = API.Status.INTERNAL)
public final class QueueListener implements AutoCloseable {
    private static final Duration RECONNECT = Duration.ofSeconds(1);
    private static final int QUIET_MILLIS = 5000;

    private final Connections connections;
    private final Runnable wakeUp;
    private final Follower follower;
    private volatile boolean closed;
    private volatile @Nullable Connection listening;

    /** @param connections unpooled connections: one is held for as long as it works */
    public QueueListener(Connections connections, Runnable wakeUp) {
        this.connections = connections;
        this.wakeUp = wakeUp;
        follower = new Follower("queue-listener", RECONNECT, Duration.ZERO, this::listen);
    }

    public void start() {
        follower.start();
    }

    private void listen() throws SQLException {
        try (Connection connection = connections.open();
                Statement statement = connection.createStatement()) {
            listening = connection;
            TimeLimits.READ.boundNetwork(connection);
            statement.execute("listen " + InstructionQueue.CHANNEL);
            // Whatever was appended while nobody listened.
            wakeUp.run();
            PGConnection notifications = connection.unwrap(PGConnection.class);
            while (!closed) {
                if (notifications.getNotifications(QUIET_MILLIS).length > 0) {
                    wakeUp.run();
                } else {
                    // A link that hangs looks like a quiet site until something is sent over it.
                    statement.execute("select 1");
                }
            }
        } catch (SQLException failure) {
            if (!closed) {
                throw failure;
            }
        }
    }

    @Override
    public void close() throws SQLException {
        closed = true;
        Connection connection = listening;
        if (connection != null) {
            connection.abort(Runnable::run);
        }
        follower.close();
    }
}
