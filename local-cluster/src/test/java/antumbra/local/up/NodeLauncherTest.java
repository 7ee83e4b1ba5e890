package antumbra.local.up;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NodeLauncherTest {

    private final Node replica = new Layout(8080, 1).replicas().get(0);

    @Test
    void extraOptionsFollowTheDefaultsAndMayBeQuoted() {
        assertThat(NodeLauncher.javaOptions(replica, " -ea  -Dname='two words' "))
                .containsExactly("-XX:+ExitOnOutOfMemoryError", "-Xmx512m", "-ea", "-Dname=two words");
    }

    @Test
    void aHeapOptionReplacesTheDefaultLimit() {
        assertThat(NodeLauncher.javaOptions(replica, "-XX:MaxRAMPercentage=10"))
                .containsExactly("-XX:+ExitOnOutOfMemoryError", "-XX:MaxRAMPercentage=10");
    }
}
