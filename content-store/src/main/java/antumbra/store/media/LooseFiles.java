package antumbra.store.media;

import antumbra.model.Rejection;
import antumbra.queue.Sql;
import antumbra.store.Edit;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;

/**
 * The ledger of stored files that no item has. A key is entered before its file is written, and taken out by the
 * transaction that gives it to an item. So a crash leaves no item without its file, and only listed files are ever removed.
 */
final class LooseFiles {
    private LooseFiles() {}

    /** Returns false if the key is in use. */
    static boolean claim(Connection connection, String key, Duration keep) throws SQLException {
        // In this order: the insert waits for a transaction that is giving the key to an item.
        if (Sql.update(
                        connection,
                        "insert into loose_media_file (key, remove_after) values (?, now() + ? * interval '1 ms') on conflict do nothing",
                        key,
                        keep.toMillis())
                == 0) {
            return false;
        }
        return Sql.update(
                        connection,
                        "delete from loose_media_file where key = ? and exists (select from media where file_key = key)",
                        key)
                == 0;
    }

    /** Claims again a file that is still listed, and returns whether it was. */
    static boolean reclaim(Connection connection, String key, Duration keep) throws SQLException {
        return Sql.update(
                        connection,
                        "update loose_media_file set remove_after = now() + ? * interval '1 ms' where key = ? and not removing",
                        keep.toMillis(),
                        key)
                > 0;
    }

    /** Gives a claimed file to an item. */
    static void attach(Edit edit, String key) {
        if (edit.list("delete from loose_media_file where key = ? and not removing returning key", row -> true, key)
                .isEmpty()) {
            throw Rejection.conflict("The uploaded file waited too long and has been removed; upload it again.");
        }
    }

    /** Takes a file from its item. */
    static void detach(Edit edit, String key, Duration keep) {
        edit.update(
                "insert into loose_media_file (key, remove_after) values (?, now() + ? * interval '1 ms') on conflict do nothing",
                key,
                keep.toMillis());
    }

    static int giveUp(Connection connection, String[] keys) throws SQLException {
        return Sql.update(
                connection, "update loose_media_file set remove_after = now() where key = any(?)", (Object) keys);
    }

    /** From here on no item can get these files. */
    static List<String> beginRemoval(Connection connection, int most) throws SQLException {
        return Sql.list(connection, """
        update loose_media_file set removing = true, remove_after = now() + interval '10 min'
        where key in (select key from loose_media_file where remove_after <= now() limit ? for update skip locked)
        returning key
        """, row -> row.getString(1), most);
    }

    static int forget(Connection connection, String key) throws SQLException {
        return Sql.update(connection, "delete from loose_media_file where key = ?", key);
    }
}
