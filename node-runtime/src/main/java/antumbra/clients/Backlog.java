package antumbra.clients;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.ChannelPromise;
import io.netty.channel.nio.AbstractNioChannel;
import org.jspecify.annotations.Nullable;

/** What has been written to a connection and not yet taken by its socket. */
final class Backlog {
    private final Channel channel;
    private @Nullable ChannelPromise mark;
    private int firstSeen;
    private long progressSeen;

    Backlog(Channel channel) {
        this.channel = channel;
    }

    /** Whether bytes wait, and not one has left since the last call. */
    boolean standsStill() {
        ChannelOutboundBuffer waiting = channel.unsafe().outboundBuffer();
        if (waiting == null || waiting.isEmpty()) {
            return false;
        }
        if (channel.unsafe() instanceof AbstractNioChannel.NioUnsafe socket) {
            // Linux reports room only once a third of its buffer is free, which a slow reader takes minutes over.
            socket.forceFlush();
        }
        int first = System.identityHashCode(waiting.current());
        boolean still = first == firstSeen && waiting.currentProgress() == progressSeen;
        firstSeen = first;
        progressSeen = waiting.currentProgress();
        if (mark == null || mark.isDone()) {
            // Buffers are reused, so the same one being first proves nothing unless an earlier write is still to go.
            mark = channel.newPromise();
            channel.unsafe().write(Unpooled.EMPTY_BUFFER, mark);
            channel.unsafe().flush();
            return false;
        }
        return still;
    }
}
