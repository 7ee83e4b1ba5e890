package antumbra.local.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {

    @Test
    void theLargestClusterFitsInFiftyPorts() {
        Layout layout = new Layout(8080, 20);
        List<Integer> ports = new ArrayList<>(List.of(layout.databasePort()));
        layout.nodes().forEach(node -> ports.addAll(List.of(node.port(), node.managementPort())));

        assertThat(ports).doesNotHaveDuplicates().allMatch(port -> port > 8080 && port <= 8130);
        assertThat(layout.nodes()).extracting(Node::port).startsWith(8081, 8082, 8083);
    }

    @Test
    void namesATakenPortAndItsPurpose() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName(Layout.HOST))) {
            assertThatThrownBy(() -> new Layout(taken.getLocalPort(), 2).requireFreePorts(true))
                    .hasMessageStartingWith("Port " + taken.getLocalPort() + ", needed for the site, is not available");
        }
    }

    @Test
    void namesAnOptionThatIsOutOfRange() {
        assertThatThrownBy(() -> new Layout(65500, 2)).hasMessageStartingWith("--port");
        assertThatThrownBy(() -> new Layout(8080, 0)).hasMessageStartingWith("--replicas");
    }
}
