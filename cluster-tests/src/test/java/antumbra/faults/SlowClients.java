package antumbra.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Listener;
import antumbra.harness.Machine;
import antumbra.test.Http;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Clients that ask for megabytes, or for the change stream, and do not read. They excuse a replica nothing. */
final class SlowClients implements AutoCloseable {
    private static final int LISTINGS = 100;
    private static final int STREAMS = 5;

    private final History history;
    private final List<Socket> sockets = new ArrayList<>();

    SlowClients(History history) {
        this.history = history;
    }

    /** They stay until the next ones come. One of them reads after the wait, and must then get its answer whole. */
    void visit(Victim replica, Runnable waiting) {
        close();
        Question question = Question.whole(history.section(Section.Kind.LARGE), Question.Kind.LISTING, Pages.ENGLISH);
        // From the cache, as a popular page would come.
        new ReplicaReader(replica, history, 0, false).read(question);
        long shown = replica.shown();
        IntStream.range(0, LISTINGS).forEach(i -> ask(replica, question.target()));
        IntStream.range(0, STREAMS).forEach(i -> ask(replica, Listener.PATH + "?lastEventId=" + history.pruned));
        waiting.run();
        Http.Reply reply = readAtLast(sockets.get(0));
        if (reply == null) {
            history.totals.count(Totals.Of.EXCUSED, "slow client dropped");
        } else {
            history.unchecked.add(
                    new History.Read(replica.node.name(), question, -1, shown, reply.position(), question.read(reply)));
        }
    }

    private void ask(Victim replica, String target) {
        Socket socket = new Socket();
        sockets.add(socket);
        Machine.unchecked(() -> {
            socket.setReceiveBufferSize(32 << 10);
            socket.setSoTimeout((int) Excuses.RECOVERY_BOUND.toMillis());
            socket.connect(new InetSocketAddress(
                    InetAddress.getLoopbackAddress(),
                    URI.create(replica.node.url()).getPort()));
            socket.getOutputStream()
                    .write(("GET " + target + " HTTP/1.1\r\nHost: "
                                    + URI.create(replica.node.url()).getAuthority() + "\r\nAccept-Language: "
                                    + Pages.ENGLISH + "\r\nConnection: close\r\n\r\n")
                            .getBytes(ISO_8859_1));
            return socket;
        });
    }

    /** Null if the replica has dropped the client, as it may. */
    private static Http.Reply readAtLast(Socket socket) {
        byte[] bytes = Machine.unchecked(() -> {
            try {
                return socket.getInputStream().readAllBytes();
            } catch (SocketException reset) {
                return new byte[0];
            }
        });
        String[] parts = new String(bytes, ISO_8859_1).split("\r\n\r\n", 2);
        if (parts.length < 2) {
            return null;
        }
        assertThat(parts[0]).as("the answer to a slow client").startsWith("HTTP/1.1 200");
        HttpHeaders headers = HttpHeaders.of(
                parts[0].lines()
                        .skip(1)
                        .map(line -> line.split(": ", 2))
                        .collect(Collectors.groupingBy(
                                field -> field[0], Collectors.mapping(field -> field[1], Collectors.toList()))),
                (name, value) -> true);
        return parts[1].length() < headers.firstValueAsLong("Content-Length").orElseThrow()
                ? null
                : new Http.Reply(200, headers, parts[1].getBytes(ISO_8859_1));
    }

    @Override
    public void close() {
        sockets.forEach(socket -> Machine.unchecked(() -> {
            socket.close();
            return socket;
        }));
        sockets.clear();
    }
}
