package antumbra.election;

import org.apiguardian.api.API;

/** A write was refused because its node no longer leads. Its transaction is rolled back. */
@API(status = API.Status.STABLE)
public final class Deposed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Deposed(Term term) {
        super(
                "The write was refused: this node's term as the leader, epoch " + term.epoch() + ", is over.",
                null,
                false,
                false);
    }
}
