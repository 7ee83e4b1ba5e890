package antumbra.delivery.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCacheTest {
    private static final int SIZE = 100_000;

    @TempDir
    Path folder;

    private final List<String> made = new ArrayList<>();

    @Test
    void theLeastLatelyUsedFileGoesButNeverOneThatIsHeld() throws IOException {
        FileCache cache = new FileCache(folder, 2 * SIZE + 1);
        FileCache.Held held = hold(cache, "a");
        List.of("b", "c", "d").forEach(key -> hold(cache, key).close());

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "d");
        held.close();
        hold(cache, "e").close();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("d", "e");
    }

    @Test
    void aFailureIsNotKeptAndAFileSurvivesARestart() throws IOException {
        FileCache cache = new FileCache(folder, 10 * SIZE);
        assertThat(cache.hold("a", path -> CompletableFuture.failedFuture(new IOException("down"))))
                .isCompletedExceptionally();
        hold(cache, "a").close();

        assertThat(hold(new FileCache(folder, 10 * SIZE), "a").size()).isEqualTo(SIZE);
        assertThat(made).containsExactly("a");
    }

    private FileCache.Held hold(FileCache cache, String key) {
        return cache.hold(key, path -> {
                    made.add(key);
                    return new Workers("test", 1).submit(() -> Files.write(path, new byte[SIZE]));
                })
                .join();
    }
}
