package antumbra.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A loopback TCP proxy to one of the test's own servers, which can be cut, or hung without closing. */
public final class Link implements AutoCloseable {
    private enum State {
        OPEN,
        HUNG,
        CUT
    }

    private final int target;
    private final ServerSocket server =
            Machine.unchecked(() -> new ServerSocket(Machine.freePorts(1), 50, InetAddress.getLoopbackAddress()));
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private State state = State.OPEN;
    private long allowance = Long.MAX_VALUE;
    private long untilDrop = Long.MAX_VALUE;

    public Link(int target) {
        this.target = target;
        spawn(this::accept);
    }

    public int port() {
        return server.getLocalPort();
    }

    /** Holds every byte back, in both directions, and closes nothing. */
    public void hang() {
        change(State.HUNG);
    }

    /** Hangs once this many more bytes have passed. */
    public synchronized void hangAfter(long bytes) {
        allowance = bytes;
    }

    /** Closes every connection, once, when this many more bytes have passed. */
    public synchronized void dropAfter(long bytes) {
        untilDrop = bytes;
    }

    public synchronized boolean hasDropped() {
        return untilDrop > Long.MAX_VALUE / 2;
    }

    public synchronized boolean isHung() {
        return state == State.HUNG;
    }

    /** Closes every connection, and each new one. */
    public void cut() {
        change(State.CUT);
        sockets.forEach(this::drop);
    }

    public void heal() {
        change(State.OPEN);
    }

    private synchronized void change(State next) {
        state = next;
        allowance = Long.MAX_VALUE;
        notifyAll();
    }

    private synchronized boolean admit(int bytes) throws InterruptedException {
        untilDrop -= bytes;
        if (untilDrop < 0) {
            untilDrop = Long.MAX_VALUE;
            sockets.forEach(this::drop);
            return false;
        }
        allowance -= bytes;
        if (allowance < 0) {
            change(State.HUNG);
        }
        while (state == State.HUNG) {
            wait();
        }
        return state == State.OPEN;
    }

    private void accept() {
        while (!server.isClosed()) {
            Socket client = null;
            try {
                client = server.accept();
                Socket database = new Socket(InetAddress.getLoopbackAddress(), target);
                pump(client, database);
                pump(database, client);
            } catch (IOException closedOrDown) {
                drop(client);
            }
        }
    }

    private void pump(Socket from, Socket to) throws IOException {
        sockets.add(from);
        from.setTcpNoDelay(true);
        spawn(() -> {
            byte[] buffer = new byte[16_384];
            try {
                for (int read = from.getInputStream().read(buffer);
                        admit(Math.max(read, 0)) && read >= 0;
                        read = from.getInputStream().read(buffer)) {
                    to.getOutputStream().write(buffer, 0, read);
                }
            } catch (IOException | InterruptedException ended) {
                // Either end may go at any time.
            } finally {
                drop(from);
                drop(to);
            }
        });
    }

    private void drop(Socket socket) {
        if (socket != null) {
            sockets.remove(socket);
            Machine.unchecked(() -> {
                socket.close();
                return socket;
            });
        }
    }

    private static void spawn(Runnable work) {
        Thread thread = new Thread(work, "link");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
        cut();
    }
}
