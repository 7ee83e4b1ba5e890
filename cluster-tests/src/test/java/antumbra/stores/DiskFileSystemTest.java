package antumbra.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.files.DiskFileSystem;
import antumbra.files.FileSystem;
import antumbra.harness.Machine;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DiskFileSystemTest extends FileSystemContract {
    private final Path root = Machine.newFolder("disk").resolve("some where");

    @Override
    FileSystem open() {
        return new DiskFileSystem(root);
    }

    @Test
    void aLinkOutOfTheRootIsNotFollowed() throws IOException {
        Path outside = Files.createDirectories(root.resolveSibling("outside"));
        Files.writeString(outside.resolve("secret"), "x");
        Files.createSymbolicLink(Files.createDirectories(root).resolve("link"), outside);

        assertThatThrownBy(() -> store.read("link/secret")).isInstanceOf(AccessDeniedException.class);
        assertThatThrownBy(() -> write("link/new", "x")).isInstanceOf(AccessDeniedException.class);
        assertThat(list("")).noneMatch(path -> path.startsWith("link"));
    }
}
