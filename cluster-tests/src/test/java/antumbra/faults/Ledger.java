package antumbra.faults;

import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import java.util.List;
import java.util.Objects;

/**
 * Who took each position. A trigger keeps it, since the queue is pruned. It is asked only about a write whose position
 * no answer gave: with other writers in the branch, nothing that a client can read would settle that.
 */
final class Ledger {
    private final Cluster cluster;

    Ledger(Cluster cluster) {
        this.cluster = cluster;
        cluster.execute("""
                create table ledger (position bigint primary key, actor text);
                create function note_actor() returns trigger language plpgsql as $$
                    begin perform set_config('ledger.actor', new.actor, true); return null; end $$;
                create function note_position() returns trigger language plpgsql as $$
                    begin
                        insert into public.ledger values (new.position, current_setting('ledger.actor', true))
                            on conflict do nothing;
                        return null;
                    end $$;
                create trigger note_actor after insert on audit_entry for each row execute function note_actor();
                create trigger note_position after insert on queue_instruction
                    for each row execute function note_position()
                """);
    }

    /** The positions that the actor took after this one. It waits out a crash of the database. */
    List<Long> positions(String actor, long after) {
        return await("the ledger")
                .ignoreException(IllegalStateException.class)
                .until(
                        () -> cluster.query(
                                "select position from ledger where position > ? and actor = ?", after, actor),
                        Objects::nonNull)
                .stream()
                .map(Long::valueOf)
                .toList();
    }
}
