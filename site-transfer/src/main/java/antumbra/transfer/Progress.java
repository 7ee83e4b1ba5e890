package antumbra.transfer;

import org.apiguardian.api.API;

/** How far an import has come. One thread advances it, and any may read it. */
@API(status = API.Status.INTERNAL)
public final class Progress {
    /** @param total 0 where it is not known */
    public record Step(String step, long done, long total) {}

    private volatile Step current = new Step("waiting", 0, 0);

    public Step current() {
        return current;
    }

    public void begin(String step, long total) {
        current = new Step(step, 0, total);
    }

    public void advance(long count) {
        Step step = current;
        current = new Step(step.step(), step.done() + count, step.total());
    }
}
