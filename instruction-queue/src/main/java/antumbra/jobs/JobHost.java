package antumbra.jobs;

import antumbra.election.ServerRole;
import antumbra.election.Term;
import antumbra.queue.Connections;
import java.time.Clock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a job's runner needs from its node. */
record JobHost(
        String node,
        boolean keepsHistory,
        Connections database,
        Supplier<ServerRole> role,
        Supplier<@Nullable Term> term,
        BooleanSupplier ready,
        Consumer<JobEvent> events,
        Clock clock) {}
