package antumbra.test;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Free ports on loopback. */
@API(status = API.Status.STABLE)
public final class Ports {
    // Below the range from which the kernel picks ports for outgoing connections, and apart for each test JVM.
    private static final AtomicInteger NEXT = new AtomicInteger(12_000
            + Integer.getInteger("fork", 0) % 5 * 4000
            + ThreadLocalRandom.current().nextInt(20) * 100);

    private Ports() {}

    /** The first of a run of free ports. */
    public static int free(int count) {
        while (true) {
            int first = NEXT.getAndAdd(count);
            if (IntStream.range(first, first + count).allMatch(Ports::isFree)) {
                return first;
            }
        }
    }

    public static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
