package antumbra.delivery.replica;

import java.util.Locale;

/** Why a replica needs a new index. */
enum RebuildReason {
    NO_INDEX("it has no index yet"),
    DAMAGED("its index is damaged or of another format"),
    PRUNED("the instructions after its position have been pruned"),
    DIVERGED("the database was restored or replaced"),
    DIGEST_MISMATCH("what it holds differs from the expected digest"),
    REQUESTED("an admin asked for it");

    private final String explanation;

    RebuildReason(String explanation) {
        this.explanation = explanation;
    }

    String explanation() {
        return explanation;
    }

    /** A snapshot is another replica's word. Where that is in doubt, only the database will do. */
    boolean trustsSnapshots() {
        return this != DIGEST_MISMATCH && this != REQUESTED;
    }

    String tag() {
        return name().toLowerCase(Locale.ROOT);
    }
}
