package antumbra.kafka;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sends a batch in rounds, and an item's next event only once the broker has the one before. So whatever a failed,
 * frozen or deposed sender still has under way, no event reaches the topic ahead of its item's earlier ones.
 */
final class Outbox {
    private final Function<Event, CompletableFuture<Void>> topic;

    /** Outlasts a failed attempt, so that the next sends only what failed. */
    private final Map<Event, CompletableFuture<Void>> sent = new HashMap<>();

    Outbox(Function<Event, CompletableFuture<Void>> topic) {
        this.topic = topic;
    }

    /** Sends what may go now, and returns the broker's answer to it; null once the broker has the whole batch. */
    @Nullable
    CompletableFuture<Void> nextRound(List<Event> batch) {
        sent.keySet().retainAll(new HashSet<>(batch));
        Set<String> busy = new HashSet<>();
        List<CompletableFuture<Void>> round = new ArrayList<>();
        for (Event event : batch) {
            CompletableFuture<Void> answer = sent.get(event);
            boolean stored = answer != null && answer.isDone() && !answer.isCompletedExceptionally();
            if (!stored && busy.add(event.key())) {
                if (answer == null || answer.isCompletedExceptionally()) {
                    answer = topic.apply(event);
                    sent.put(event, answer);
                }
                round.add(answer);
            }
        }
        return round.isEmpty() ? null : CompletableFuture.allOf(round.toArray(CompletableFuture[]::new));
    }
}
