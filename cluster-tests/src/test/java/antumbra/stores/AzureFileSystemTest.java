package antumbra.stores;

import antumbra.files.AzureFileSystem;
import antumbra.files.FileSystem;
import antumbra.harness.Link;
import antumbra.harness.ObjectStore;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;

class AzureFileSystemTest extends RemoteFileSystemContract {
    private ObjectStore server;

    @Override
    FileSystem open() throws IOException {
        server = ObjectStore.azure();
        return new AzureFileSystem(settings(server));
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
