package antumbra.queue;

import java.sql.Connection;
import java.sql.SQLException;
import org.apiguardian.api.API;

/** A source of database connections. The caller closes what it opens. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface Connections {
    Connection open() throws SQLException;
}
