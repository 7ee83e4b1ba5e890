package antumbra.json;

import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import com.fasterxml.jackson.databind.JsonNode;

/** Counts what goes into one response, and what is read to make it, and refuses it as soon as either passes its limit. */
final class Budget {
    private static final int MAX_MEGABYTES = 32;
    private static final int MAX_MEGABYTES_READ = 512;

    private static final int HEAVY_BYTES = 4 << 20;
    private static final int LARGE_BYTES = 1 << 20;

    private final Runnable provesHeavy;
    private long spent;
    private long read;

    Budget(Runnable provesHeavy) {
        this.provesHeavy = provesHeavy;
    }

    void spend(long bytes) {
        spent += bytes;
        if (spent > HEAVY_BYTES) {
            provesHeavy.run();
        }
        check(spent, MAX_MEGABYTES, "hold");
    }

    /** Spends about what the value takes as JSON. */
    void spend(JsonNode value) {
        spend(value.isTextual() ? value.textValue().length() : 4);
        value.properties().forEach(member -> spend(member.getKey().length()));
        value.forEach(this::spend);
    }

    void read(long bytes) {
        read += bytes;
        check(read, MAX_MEGABYTES_READ, "be made from");
    }

    /** Whether the response should no longer be held as a tree, which takes many times the room of its text. */
    boolean isLarge() {
        return spent > LARGE_BYTES;
    }

    long spent() {
        return spent;
    }

    private static void check(long bytes, int megabytes, String verb) {
        if (bytes > (long) megabytes << 20) {
            throw new Rejection(
                    ProblemCode.ANSWER_TOO_LARGE,
                    "expand",
                    "a response can " + verb + " at most " + megabytes
                            + " MB of content; expand less, or take fewer items.");
        }
    }
}
