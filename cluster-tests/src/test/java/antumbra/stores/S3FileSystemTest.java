package antumbra.stores;

import antumbra.files.FileSystem;
import antumbra.files.S3FileSystem;
import antumbra.harness.Link;
import antumbra.harness.ObjectStore;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;

class S3FileSystemTest extends RemoteFileSystemContract {
    private ObjectStore server;

    @Override
    FileSystem open() throws IOException {
        server = ObjectStore.s3();
        return new S3FileSystem(settings(server));
    }

    @Override
    Link link() {
        return server.link;
    }

    @AfterAll
    void stop() throws Exception {
        server.close();
    }
}
