package antumbra.local.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {

    @Test
    void keepsOnlyTheLatestTwoFiles(@TempDir Path folder) {
        Log log = new Log(folder.resolve("node.log"), 14);

        for (int line = 1; line <= 7; line++) {
            log.copyFrom(new ByteArrayInputStream(("line " + line + "\n").getBytes(UTF_8)));
        }

        assertThat(folder.toFile().list()).containsOnly("node.log", "node.log.1");
        assertThat(folder.resolve("node.log.1")).hasContent("line 5\nline 6");
        assertThat(log.tail()).endsWith("node.log:\n  line 7");
    }
}
