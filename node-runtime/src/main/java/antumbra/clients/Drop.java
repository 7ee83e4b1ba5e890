package antumbra.clients;

import org.apiguardian.api.API;

/** Why a client was dropped. */
@API(status = API.Status.INTERNAL)
public enum Drop {
    /** It took nothing of its answer for the stall limit. */
    STALLED,
    /** It had stopped reading, and other answers needed the memory. */
    MEMORY,
    /** It did not finish a request's head within the stall limit. */
    HALF_SENT,
    /** It asked for too much ahead of what it read. */
    PIPELINING
}
