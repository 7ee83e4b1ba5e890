package antumbra.queue;

import java.util.UUID;

/** The item that an instruction names. */
public record Subject(String kind, UUID id) {
    @Override
    public String toString() {
        return kind + " " + id;
    }
}
