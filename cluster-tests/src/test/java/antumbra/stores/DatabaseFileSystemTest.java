package antumbra.stores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.files.DatabaseFileSystem;
import antumbra.files.FileSource;
import antumbra.files.FileSystem;
import antumbra.harness.Cluster;
import antumbra.harness.Link;
import antumbra.harness.Machine;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class DatabaseFileSystemTest extends RemoteFileSystemContract {
    private Cluster cluster;
    private Link link;

    @Override
    FileSystem open() throws IOException {
        cluster = new Cluster("database-store");
        link = cluster.link();
        cluster.execute(new String(
                FileSystem.class
                        .getResourceAsStream("/db/migration/V8__stored_files.sql")
                        .readAllBytes(),
                UTF_8));
        // Signing in for each chunk would be most of the test's time.
        Deque<Connection> idle = new ArrayDeque<>();
        return new DatabaseFileSystem(
                () -> {
                    idle.removeIf(connection -> Machine.unchecked(connection::isClosed));
                    if (idle.isEmpty()) {
                        idle.add(cluster.connect(link));
                    }
                    Connection open = idle.element();
                    return (Connection) java.lang.reflect.Proxy.newProxyInstance(
                            getClass().getClassLoader(),
                            new Class<?>[] {Connection.class},
                            (proxy, method, arguments) -> {
                                try {
                                    return method.getName().equals("close") ? null : method.invoke(open, arguments);
                                } catch (java.lang.reflect.InvocationTargetException failure) {
                                    throw failure.getCause();
                                }
                            });
                },
                "media");
    }

    @Override
    Link link() {
        return link;
    }

    @AfterAll
    void stop() throws Exception {
        cluster.close();
    }

    @Test
    void deletedAndHalfWrittenFilesLeaveNoChunks() throws IOException {
        store.write("gone/a", FileSource.of(noise(1_000_000)));
        assertThatThrownBy(() -> store.write(
                        "gone/b", new FileSource(900_000, () -> new ByteArrayInputStream(new byte[800_000]))))
                .isInstanceOf(IOException.class);
        cluster.execute("update stored_file set modified_at = now() - interval '2 days' where path is null");

        store.delete("gone/a");

        assertThat(cluster.query("select id from stored_file where path is null or path like 'gone/%'"))
                .isEmpty();
    }
}
