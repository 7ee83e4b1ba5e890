package antumbra.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private final List<String> sent = new ArrayList<>();
    private final Map<String, CompletableFuture<Void>> answers = new HashMap<>();
    private final Outbox outbox = new Outbox(event -> {
        sent.add(event.id());
        answers.put(event.id(), new CompletableFuture<>());
        return answers.get(event.id());
    });
    private final List<Event> batch = Stream.of("a1", "a2", "b1", "c1", "b2")
            .map(id -> new Event(new UUID(0, 0), id, "type", id.substring(0, 1), -1, 1, null, "{}"))
            .toList();

    @Test
    void anItemsNextEventWaitsUntilTheBrokerHasTheOneBefore() {
        CompletableFuture<Void> round = outbox.nextRound(batch);
        assertThat(sent).containsExactly("a1", "b1", "c1");
        store("a1", "b1");
        assertThat(round).isNotDone();
        store("c1");
        assertThat(round).isCompleted();

        assertThat(outbox.nextRound(batch)).isNotDone();
        assertThat(sent).containsExactly("a1", "b1", "c1", "a2", "b2");
        store("a2", "b2");
        assertThat(outbox.nextRound(batch)).isNull();
    }

    @Test
    void afterAPartialFailureOnlyWhatFailedIsSentAgainAndNothingOvertakesIt() {
        assertThat(outbox.nextRound(batch)).isNotDone();
        answers.get("a1").completeExceptionally(new IllegalStateException("refused"));
        store("b1");
        sent.clear();

        assertThat(outbox.nextRound(batch)).isNotDone();

        assertThat(sent).containsExactly("a1", "b2");
    }

    private void store(String... ids) {
        Stream.of(ids).forEach(id -> answers.get(id).complete(null));
    }
}
