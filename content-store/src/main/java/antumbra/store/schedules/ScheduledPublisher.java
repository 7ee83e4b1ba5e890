package antumbra.store.schedules;

import antumbra.cluster.Database;
import antumbra.election.Deposed;
import antumbra.election.Election;
import antumbra.election.Term;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import antumbra.queue.Follower;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import antumbra.store.Action;
import antumbra.store.Editorial;
import antumbra.store.NoRoom;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * On the leader, carries out what is due by the database's clock, oldest first. It has its own thread, because a
 * recurring job's one-second tick would use up the second within which a schedule should fire.
 */
@Singleton
final class ScheduledPublisher {
    private static final Logger LOG = Logger.getLogger(ScheduledPublisher.class);
    private static final String ACTOR = "scheduler";
    private static final int BATCH = 500;

    // Everything due at the oldest instant, parents first so that a batch that is cut keeps that order.
    private static final String DUE = """
            with oldest as (
                select least((select min(due_at) from document_schedule where failure is null),
                    (select min(due_at) from release where state = 'scheduled')) as due_at
            )
            select id, null::uuid as document_id, 0 as depth from release
            where state = 'scheduled' and due_at = (select due_at from oldest where due_at <= now())
            union all
            select id, document_id, (
                with recursive up (id) as (
                    select document_id
                    union all
                    select (select parent_id from document where id = up.id) from up where up.id is not null
                ) select count(*) from up
            ) from document_schedule where failure is null and due_at = (select due_at from oldest where due_at <= now())
            order by depth, document_id, id limit ?
            """;

    /** @param document null for a release */
    private record Due(UUID id, @Nullable UUID document) {}

    private final Election election;
    private final Database database;
    private final Editorial editorial;
    private final Follower ticks =
            new Follower("scheduled-publishing", Duration.ofMillis(100), Duration.ZERO, this::tick);
    private boolean warm;

    ScheduledPublisher(Election election, Database database, Editorial editorial) {
        this.election = election;
        this.database = database;
        this.editorial = editorial;
    }

    void start(@Observes StartupEvent event) {
        ticks.start();
    }

    void stop(@Observes ShutdownEvent event) {
        ticks.close();
    }

    private void tick() throws SQLException {
        Term term = election.term();
        if (term == null) {
            return;
        }
        if (!warm) {
            // A replica has not used Hibernate yet, and its first use takes most of a second.
            editorial.rehearse(ACTOR, new RunSchedules(List.of(UUID.randomUUID())));
            warm = true;
        }
        List<Due> due = Sql.transaction(
                database,
                TimeLimits.READ,
                connection -> Sql.list(
                        connection,
                        DUE,
                        row -> new Due(row.getObject(1, UUID.class), row.getObject(2, UUID.class)),
                        BATCH));
        try {
            due.stream().filter(one -> one.document() == null).forEach(release -> publishRelease(term, release.id()));
            runSchedules(term, byDocument(due));
        } catch (Deposed deposed) {
            LOG.warnf("What was due is left to the new leader. %s", deposed.getMessage());
            return;
        }
        if (!due.isEmpty()) {
            ticks.wake();
        }
    }

    private void publishRelease(Term term, UUID id) {
        String failure = attempt(term, new PublishRelease(id, true));
        if (failure != null) {
            editorial.perform(ACTOR, term, edit -> {
                edit.update(
                        "update release set state = 'failed', failure = ? where id = ? and state = 'scheduled' and due_at <= now()",
                        failure,
                        id);
                return id;
            });
        }
    }

    /** A document's languages stay together, so where the batch was cut its last document waits for the next. */
    private static List<List<UUID>> byDocument(List<Due> due) {
        List<List<UUID>> documents = List.copyOf(due.stream()
                .filter(one -> one.document() != null)
                .collect(Collectors.groupingBy(
                        Due::document, LinkedHashMap::new, Collectors.mapping(Due::id, Collectors.toList())))
                .values());
        return due.size() == BATCH && documents.size() > 1 ? documents.subList(0, documents.size() - 1) : documents;
    }

    private void runSchedules(Term term, List<List<UUID>> documents) {
        List<UUID> ids = documents.stream().flatMap(List::stream).toList();
        String failure = ids.isEmpty() ? null : attempt(term, new RunSchedules(ids));
        if (failure != null && documents.size() > 1) {
            // An import holds the tree, or an observer throws. One document needs no tree lock, and is its own cause.
            runSchedules(term, documents.subList(0, documents.size() / 2));
            runSchedules(term, documents.subList(documents.size() / 2, documents.size()));
        } else if (failure != null) {
            editorial.perform(ACTOR, term, edit -> {
                RunSchedules.fail(edit, ids, failure);
                return ids;
            });
        }
    }

    /** Returns why the action can never succeed as it is, or null. An outage is thrown, so that it stays due. */
    private @Nullable String attempt(Term term, Action<?> action) {
        try {
            editorial.perform(ACTOR, term, action);
            return null;
        } catch (Rejection refused) {
            return refused.getMessage();
        } catch (RuntimeException failure) {
            if (failure instanceof Deposed || failure instanceof NoRoom || Failures.isOutage(failure)) {
                throw failure;
            }
            LOG.error("A scheduled change failed", failure);
            return Failures.describe(failure);
        }
    }
}
