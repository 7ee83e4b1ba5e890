package antumbra.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import antumbra.queue.Follower;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.netty.channel.DefaultEventLoopGroup;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The test does the ticking. The limit is four ticks, and the grace six more. */
@Timeout(60)
class WatchdogTest {
    private record Limits(Duration unreadyAfter, Duration grace) implements WatchdogSettings {}

    private static final Duration OFTEN = Duration.ofMillis(10);

    private final SimpleMeterRegistry registry = new SimpleMeterRegistry();
    private final Watchdog watchdog =
            new Watchdog(new Limits(Watchdog.TICK.multipliedBy(4), Watchdog.TICK.multipliedBy(6)), registry);
    private final Semaphore arrived = new Semaphore(0);
    private final Semaphore gate = new Semaphore(0);

    @AfterEach
    void letGo() {
        gate.release(1000);
    }

    @Test
    void aStuckPoolTurnsUnreadyThenFailsLivenessAndRecovers() {
        occupy(watchdog.pool("render", 2, 10, Duration.ZERO), 2);

        tick(4);
        assertThat(watchdog.problem()).isNull();
        tick(1);
        assertThat(watchdog.problem()).isEqualTo("No progress in: render");
        assertThat(stuck("render")).isOne();
        tick(5);
        assertThat(watchdog.lastingProblem()).isNull();
        tick(1);
        assertThat(watchdog.lastingProblem()).isEqualTo("No progress in: render");

        gate.release();
        awaitRecovery();
        assertThat(watchdog.lastingProblem()).isNull();
        assertThat(stuck("render")).isZero();
    }

    @Test
    void theStacksAreLoggedOnce() {
        List<String> lines = new CopyOnWriteArrayList<>();
        Logger log = Logger.getLogger(Watchdog.class.getName());
        Handler handler = new Handler() {
            @Override
            public void publish(LogRecord record) {
                lines.add(new SimpleFormatter().formatMessage(record));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        log.addHandler(handler);
        occupy(watchdog.pool("render", 1, 10, Duration.ZERO), 1);

        tick(30);

        log.removeHandler(handler);
        assertThat(lines).singleElement().asString().contains("'render'", "WatchdogTest.block");
    }

    @Test
    void aPoolIsNotStuckWhileOneThreadIsFreeOrFinishesWork() {
        Executor pool = watchdog.pool("render", 2, 100, Duration.ZERO);
        Semaphore never = new Semaphore(0);
        pool.execute(never::acquireUninterruptibly);
        await().until(never::hasQueuedThreads);
        tick(20);
        assertThat(watchdog.problem()).isNull();

        for (int task = 0; task < 10; task++) {
            pool.execute(this::block);
        }
        passSteps(10);
        never.release();
    }

    @Test
    void aLongTaskThatReportsItsStepsIsNotStuck() {
        watchdog.pool("rebuild", 1, 1, Duration.ZERO).execute(() -> {
            for (int step = 0; step < 10; step++) {
                Progress.made();
                block();
            }
        });

        passSteps(10);
    }

    @Test
    void anAllowanceComesOnTopOfTheLimit() {
        occupy(watchdog.pool("heavy", 1, 1, Watchdog.TICK.multipliedBy(10)), 1);

        tick(14);
        assertThat(watchdog.problem()).isNull();
        tick(1);
        assertThat(watchdog.problem()).contains("heavy");
    }

    @Test
    void aWaitForAnotherServiceCountsOnlyFromItsEnd() {
        watchdog.pool("rebuild", 1, 1, Duration.ZERO).execute(() -> {
            Progress.awaitsOutside();
            block();
            Progress.made();
            block();
        });
        arrived.acquireUninterruptibly();
        tick(20);
        assertThat(watchdog.problem()).isNull();

        gate.release();
        arrived.acquireUninterruptibly();
        tick(5);
        assertThat(watchdog.problem()).contains("rebuild");
    }

    @Test
    void aDatabaseThatNeverAnswersIsNoStall() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String url = "jdbc:postgresql://127.0.0.1:" + silent.getLocalPort() + "/site?sslmode=disable";
            Follower follower = watchdog.follower(
                    "follower",
                    Duration.ofMinutes(1),
                    () -> DriverManager.getConnection(url).close());
            follower.start();
            try (Socket accepted = silent.accept()) {
                assertThat(accepted.getInputStream().read()).isNotNegative();
                tick(20);
                assertThat(watchdog.problem()).isNull();
            }
            follower.close();
        }
    }

    @Test
    void aFollowerThatKeepsFailingIsNotStuck() {
        try (Follower follower = watchdog.follower("follower", OFTEN, () -> {
            block();
            throw new IOException("No space left on device");
        })) {
            follower.start();
            passSteps(10);
            letGo();
        }
    }

    @Test
    void aFollowerWhoseThreadDiedIsStuckButNotOneThatWasClosed() {
        Follower closed = watchdog.follower("closed", OFTEN, () -> {});
        closed.start();
        closed.close();
        Follower follower = watchdog.follower("follower", OFTEN, () -> {
            throw new IOException() {
                @Override
                public String getMessage() {
                    throw new OutOfMemoryError("while reporting a failure");
                }
            };
        });
        follower.start();
        await().until(follower::hasDied);

        tick(10);

        assertThat(watchdog.lastingProblem()).isEqualTo("No progress in: follower");
    }

    @Test
    void oneBlockedEventLoopIsEnough() {
        DefaultEventLoopGroup loops = new DefaultEventLoopGroup(2);
        watchdog.watch("event loop", Duration.ZERO, new EventLoops(loops));
        occupy(loops.next(), 1);

        tick(5);
        assertThat(watchdog.problem()).isEqualTo("No progress in: event loop");

        gate.release();
        awaitRecovery();
        loops.shutdownGracefully(0, 0, TimeUnit.SECONDS).syncUninterruptibly();
    }

    @Test
    void aLimitBelowASecondIsRefusedByName() {
        assertThatThrownBy(() -> new Watchdog(new Limits(OFTEN, Duration.ZERO), registry))
                .hasMessageContaining("antumbra.watchdog.unready-after");
    }

    /** Each step lasts almost to the limit, and together they are far past it. */
    private void passSteps(int steps) {
        for (int step = 0; step < steps; step++) {
            arrived.acquireUninterruptibly();
            tick(4);
            assertThat(watchdog.problem()).isNull();
            gate.release();
        }
    }

    private void occupy(Executor pool, int threads) {
        for (int thread = 0; thread < threads; thread++) {
            pool.execute(this::block);
        }
        arrived.acquireUninterruptibly(threads);
    }

    private void block() {
        arrived.release();
        gate.acquireUninterruptibly();
    }

    private void awaitRecovery() {
        await().pollInSameThread().until(() -> {
            tick(1);
            return watchdog.problem() == null;
        });
    }

    private void tick(int times) {
        for (int tick = 0; tick < times; tick++) {
            watchdog.tick();
        }
    }

    private double stuck(String part) {
        return registry.get("antumbra.node.stuck").tag("part", part).gauge().value();
    }
}
