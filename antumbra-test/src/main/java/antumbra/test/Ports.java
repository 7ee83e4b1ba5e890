package antumbra.test;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Free ports on loopback. No two processes that use this are given the same one, even before either has bound it. */
@API(status = API.Status.STABLE)
public final class Ports {
    /** Below the range from which the kernel picks ports for outgoing connections. */
    private static final int FIRST = 12_000;

    private static final int END = 32_000;
    private static final int BLOCK = 500;

    /** Holding a block's first port claims it for as long as this process lives. */
    private static final List<ServerSocket> CLAIMS = new ArrayList<>();

    private static int next;
    private static int blockEnd;

    private Ports() {}

    /** The first of a run of free ports. */
    public static synchronized int free(int count) {
        if (count < 1 || count >= BLOCK) {
            throw new IllegalArgumentException("A run can have 1 to " + (BLOCK - 1) + " ports, not " + count + ".");
        }
        while (true) {
            if (next + count > blockEnd) {
                claimBlock();
            }
            int first = next;
            next += count;
            if (IntStream.range(first, next).allMatch(Ports::isFree)) {
                return first;
            }
        }
    }

    public static boolean isFree(int port) {
        try (ServerSocket socket = bind(port)) {
            return socket != null;
        } catch (IOException unclosed) {
            return false;
        }
    }

    private static void claimBlock() {
        for (int first = FIRST; first < END; first += BLOCK) {
            ServerSocket claim = bind(first);
            if (claim != null) {
                CLAIMS.add(claim);
                next = first + 1;
                blockEnd = first + BLOCK;
                return;
            }
        }
        throw new IllegalStateException("Every block of ports from " + FIRST + " to " + END + " is taken.");
    }

    private static @Nullable ServerSocket bind(int port) {
        try {
            return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        } catch (IOException taken) {
            return null;
        }
    }
}
