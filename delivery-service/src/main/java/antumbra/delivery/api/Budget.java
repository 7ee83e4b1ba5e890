package antumbra.delivery.api;

import antumbra.model.Rejection;

/** Counts what goes into one response, and refuses it as soon as that passes the limit. */
final class Budget {
    private static final int MAX_MEGABYTES = 32;

    private long spent;

    void spend(long bytes) {
        spent += bytes;
        if (spent > (long) MAX_MEGABYTES << 20) {
            throw Rejection.invalid(
                    "expand",
                    "a response can hold at most " + MAX_MEGABYTES
                            + " MB of content; expand less, or take fewer items.");
        }
    }

    long spent() {
        return spent;
    }
}
