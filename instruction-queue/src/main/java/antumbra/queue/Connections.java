package antumbra.queue;

import java.sql.Connection;
import java.sql.SQLException;

/** A source of database connections. The caller closes what it opens. */
@FunctionalInterface
public interface Connections {
    Connection open() throws SQLException;
}
