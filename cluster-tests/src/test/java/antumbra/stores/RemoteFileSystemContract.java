package antumbra.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.files.FileSource;
import antumbra.files.FileSystemSettings;
import antumbra.harness.Link;
import antumbra.harness.ObjectStore;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a file system must also do where a network lies between. */
abstract class RemoteFileSystemContract extends FileSystemContract {
    abstract Link link();

    static FileSystemSettings settings(ObjectStore server) {
        return new FileSystemSettings("media", key -> Optional.ofNullable(server.settings.get(key)));
    }

    @Test
    void aConnectionThatBreaksHalfwayIsTriedAgain() throws IOException {
        byte[] bytes = noise(2_500_000);
        link().dropAfter(1_500_000);
        store.write("retry/a", FileSource.of(bytes));
        assertThat(link().hasDropped()).isTrue();

        link().dropAfter(1_500_000);
        assertThat(Arrays.equals(store.read("retry/a").readAllBytes(), bytes)).isTrue();
        assertThat(link().hasDropped()).isTrue();
    }

    @Test
    void aStoreThatIsDownIsNotTakenForEmpty() {
        link().cut();
        try {
            assertThatThrownBy(() -> store.stat("any/a")).isInstanceOf(IOException.class);
            assertThatThrownBy(() -> store.read("any/a"))
                    .isInstanceOf(IOException.class)
                    .isNotInstanceOf(NoSuchFileException.class);
            assertThatThrownBy(() -> list("any")).isInstanceOf(IOException.class);
        } finally {
            link().heal();
        }
    }
}
