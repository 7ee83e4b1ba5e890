package antumbra.stores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import antumbra.files.FileSource;
import antumbra.files.FileSystem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every file system must do. */
@Tag("paired")
@org.junit.jupiter.api.TestInstance(org.junit.jupiter.api.TestInstance.Lifecycle.PER_CLASS)
abstract class FileSystemContract {
    FileSystem store;

    abstract FileSystem open() throws Exception;

    @BeforeAll
    void start() throws Exception {
        store = open();
    }

    @Test
    void aFileIsWrittenReplacedAndDeleted() throws IOException {
        write("one/a.txt", "first");
        write("one/a.txt", "second!");

        assertThat(store.read("one/a.txt")).hasContent("second!");
        assertThat(store.stat("one/a.txt").size()).isEqualTo(7);
        assertThat(store.stat("one/a.txt").modified())
                .isBetween(Instant.now().minusSeconds(120), Instant.now().plusSeconds(2));
        store.delete("one/a.txt");
        assertThat(store.stat("one/a.txt")).isNull();
        assertThat(list("one")).isEmpty();
    }

    @Test
    void aMissingKeyIsToldFromAFailure() throws IOException {
        write("there/a.txt", "a");

        assertThatThrownBy(() -> store.read("there/not.txt")).isInstanceOf(NoSuchFileException.class);
        assertThat(store.stat("there/not.txt")).isNull();
        assertThat(list("nowhere")).isEmpty();
        store.delete("there/not.txt");
    }

    @Test
    void anEmptyFileIsAFile() throws IOException {
        write("empty/a", "");

        assertThat(store.read("empty/a")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"press photos/the quay.jpg", "été/Smörgås 東京.txt", "odd/100% a+b #1?&=.txt"})
    void aNameKeepsItsSpacesAccentsAndSigns(String path) throws IOException {
        write(path, "kept");

        assertThat(store.read(path)).hasContent("kept");
        assertThat(list(path.split("/")[0])).containsExactly(path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "a/../../up", "/etc/x", "a\\..\\b", "a//b", "", "a/\0"})
    void noPathLeavesTheRoot(String path) {
        assertThatThrownBy(() -> write(path, "x")).isInstanceOf(InvalidPathException.class);
        assertThatThrownBy(() -> store.read(path)).isInstanceOf(InvalidPathException.class);
        assertThatThrownBy(() -> store.delete(path)).isInstanceOf(InvalidPathException.class);
    }

    @Test
    void aLargeFileIsReadWholeAndInRanges() throws IOException {
        byte[] bytes = noise(9_500_000);
        store.write("large/a.bin", FileSource.of(bytes));

        assertThat(Arrays.equals(store.read("large/a.bin").readAllBytes(), bytes))
                .isTrue();
        for (int offset : new int[] {0, (1 << 20) - 3, bytes.length - 4, bytes.length}) {
            assertThat(store.read("large/a.bin", offset, 10))
                    .hasBinaryContent(Arrays.copyOfRange(bytes, offset, Math.min(offset + 10, bytes.length)));
        }
    }

    @Test
    void aListingRunsOverPagesAndKeepsToItsFolder() throws IOException {
        List<String> paths =
                IntStream.range(0, 210).mapToObj(i -> "many/" + i % 3 + "/" + i).toList();
        for (String path : paths) {
            write(path, "x");
        }
        write("many-more/a", "x");

        assertThat(list("many")).containsExactlyInAnyOrderElementsOf(paths);
        assertThat(list("")).containsAll(paths).contains("many-more/a");
    }

    @Test
    void aSourceThatEndsEarlyLeavesTheOldFile() throws IOException {
        write("cut/a", "old");

        assertThatThrownBy(() -> store.write(
                        "cut/a", new FileSource(6_000_000, () -> new ByteArrayInputStream(new byte[5_000_000]))))
                .isInstanceOf(IOException.class);
        assertThat(store.read("cut/a")).hasContent("old");
        // S3Proxy lists its own temporary file until it has seen the connection end.
        await().untilAsserted(() -> assertThat(list("cut")).containsExactly("cut/a"));
    }

    static byte[] noise(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }

    void write(String path, String text) throws IOException {
        store.write(path, FileSource.of(text.getBytes(UTF_8)));
    }

    List<String> list(String folder) throws IOException {
        List<String> paths = new ArrayList<>();
        store.list(folder, file -> paths.add(file.path()));
        return paths;
    }
}
