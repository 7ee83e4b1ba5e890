package antumbra.test;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** A test's own way into its cluster's database. The tables are no part of the API, and can change in any release. */
@API(status = API.Status.STABLE)
public interface TestDatabase {
    /** As the owner. The caller closes it. */
    Connection connect() throws SQLException;

    default void execute(String sql) {
        Unchecked.call(() -> {
            try (Connection connection = connect();
                    Statement statement = connection.createStatement()) {
                return statement.execute(sql);
            }
        });
    }

    /** The first column of each row, as text. */
    default List<String> query(String sql, Object... parameters) {
        return Unchecked.call(() -> {
            try (Connection connection = connect();
                    PreparedStatement statement = connection.prepareStatement(sql)) {
                for (int i = 0; i < parameters.length; i++) {
                    statement.setObject(
                            i + 1,
                            parameters[i] instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : parameters[i]);
                }
                List<String> column = new ArrayList<>();
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        column.add(rows.getString(1));
                    }
                }
                return column;
            }
        });
    }
}
