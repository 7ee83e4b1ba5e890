package antumbra.node;

import java.util.List;

/** Something without which a node cannot do its work. Only the watchdog's thread asks it. */
interface Part {
    /** For how many ticks, with this one, it has had work and made no progress. */
    int tick();

    /** Those whose stacks show why. */
    List<Thread> threads();
}
