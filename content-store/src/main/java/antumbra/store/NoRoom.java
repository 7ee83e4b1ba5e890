package antumbra.store;

import antumbra.model.ProblemCode;
import antumbra.model.Unavailable;
import org.apiguardian.api.API;

/** The node's memory for large content stayed in use for too long. Nothing has changed, and trying again can help. */
@API(status = API.Status.INTERNAL)
public final class NoRoom extends Unavailable {
    private static final long serialVersionUID = 1;

    NoRoom() {
        super(
                ProblemCode.BUSY,
                "Too many large pages are being worked on at once. Nothing was changed; try again.",
                null);
    }
}
