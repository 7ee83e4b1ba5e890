package antumbra.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.store.events.ContentSaving;
import jakarta.enterprise.event.Event;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class NotificationsTest {
    @Test
    void aVetoThatHangsIsInterruptedAndFailsTheChange() {
        Notifications notifications = observedBy(() -> new CountDownLatch(1).await(1, TimeUnit.MINUTES));

        assertThatThrownBy(() -> notifications.before(new ContentSaving(UUID.randomUUID(), null, null, "editor")))
                .hasMessageContaining("took longer than 3 s");
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void theLeaderDoesNotWaitForAnObserver() throws InterruptedException {
        Semaphore entered = new Semaphore(0);
        CountDownLatch released = new CountDownLatch(1);
        Notifications notifications = observedBy(() -> {
            entered.release();
            released.await();
            throw new AssertionError("an observer's own fault");
        });

        notifications.afterInBackground("first");
        notifications.afterInBackground("second");
        released.countDown();

        assertThat(entered.tryAcquire(2, 1, TimeUnit.MINUTES)).isTrue();
    }

    @SuppressWarnings("unchecked")
    private static Notifications observedBy(org.junit.jupiter.api.function.Executable observer) {
        return new Notifications(
                (Event<Object>) java.lang.reflect.Proxy.newProxyInstance(
                        Event.class.getClassLoader(), new Class<?>[] {Event.class}, (proxy, method, arguments) -> {
                            observer.execute();
                            return null;
                        }),
                null);
    }
}
