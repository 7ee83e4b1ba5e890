package antumbra.store;

import antumbra.model.Unavailable;
import antumbra.model.ProblemCode;
/** The node's memory for large content stayed in use for too long. Nothing has changed, and trying again can help. */
public final class NoRoom extends Unavailable {
    private static final long serialVersionUID = 1;

    NoRoom() {
        super(ProblemCode.BUSY,"Too many large pages are being worked on at once. Nothing was changed; try again.", null);
    }
}
