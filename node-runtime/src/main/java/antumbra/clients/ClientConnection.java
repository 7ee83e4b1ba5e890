package antumbra.clients;

import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpStatusClass;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.codec.http2.Http2Connection;
import io.netty.handler.codec.http2.Http2ConnectionHandler;
import io.netty.util.ReferenceCountUtil;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One client's connection. On HTTP/1 it sits before Vert.x's handler, which would queue any number of requests. */
final class ClientConnection extends ChannelDuplexHandler {
    static final int MAX_REQUESTS = 128;

    /** Above the limit that the services announce, which binds only a client that has acknowledged it. */
    private static final int MAX_STREAMS = 2048;

    private static final int MAX_PIPELINED_BYTES = 256 << 10;
    private static final int MAX_UNREAD_BYTES = 1 << 20;
    private static final int BYTES_FOR_A_HEADER = 100;
    private static final String VERTX = "handler";

    private final Channel channel;
    private final Clients clients;
    private final Backlog backlog;

    /** The size of each request that has not been answered; 0 for one that did not have to queue. */
    private final Deque<Integer> unanswered = new ArrayDeque<>(2);

    private int pipelinedBytes;
    private @Nullable Http2Connection streams;
    private boolean attached;
    private boolean decoded = true;
    private boolean halfSent;
    private boolean exempt;
    private int halfSentTicks;
    private int stillTicks;

    ClientConnection(Channel channel, Clients clients) {
        this.channel = channel;
        this.clients = clients;
        backlog = new Backlog(channel);
    }

    void requestBegins() {
        if (!attached) {
            attach();
            unanswered.add(0);
        }
        if (streams != null && streams.numActiveStreams() > MAX_STREAMS) {
            drop(Drop.PIPELINING);
        }
    }

    private void attach() {
        ChannelHandler vertx = channel.pipeline().get(VERTX);
        attached = vertx != null;
        if (vertx instanceof Http2ConnectionHandler http2) {
            streams = http2.connection();
        } else if (attached) {
            channel.pipeline().addBefore(VERTX, null, this);
        }
    }

    void exempt() {
        exempt = true;
    }

    void tick() {
        if (!attached) {
            attach();
            decoded = false;
        }
        halfSentTicks = halfSent || !attached ? halfSentTicks + 1 : 0;
        stillTicks = backlog.standsStill() && !exempt ? stillTicks + 1 : 0;
        if (clients.isPastLimit(stillTicks)) {
            drop(Drop.STALLED);
        } else if (clients.isPastLimit(halfSentTicks)) {
            drop(Drop.HALF_SENT);
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        decoded = true;
        if (message instanceof HttpRequest request) {
            halfSent = false;
            halfSentTicks = 0;
            int size = unanswered.isEmpty() ? 0 : sizeOf(request);
            unanswered.add(size);
            pipelinedBytes += size;
            if (unanswered.size() > MAX_REQUESTS || pipelinedBytes > MAX_PIPELINED_BYTES) {
                drop(Drop.PIPELINING);
            }
        }
        if (channel.isOpen()) {
            context.fireChannelRead(message);
        } else {
            ReferenceCountUtil.release(message);
        }
    }

    private static int sizeOf(HttpRequest request) {
        int size = request.uri().length();
        for (Map.Entry<String, String> header : request.headers()) {
            size += BYTES_FOR_A_HEADER
                    + header.getKey().length()
                    + header.getValue().length();
        }
        return size;
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        halfSent |= !decoded && unanswered.isEmpty();
        decoded = false;
        context.fireChannelReadComplete();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        boolean interim = false;
        if (message instanceof HttpResponse response) {
            interim = response.status().codeClass() == HttpStatusClass.INFORMATIONAL;
            if (channel.bytesBeforeWritable() > MAX_UNREAD_BYTES) {
                drop(Drop.PIPELINING);
            }
        }
        if (message instanceof LastHttpContent && !interim && !unanswered.isEmpty()) {
            pipelinedBytes -= unanswered.remove();
            exempt = false;
        }
        context.write(message, promise);
    }

    private void drop(Drop reason) {
        if (channel.isOpen()) {
            clients.drop(channel, reason);
        }
    }
}
