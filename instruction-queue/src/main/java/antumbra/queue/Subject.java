package antumbra.queue;

import java.util.UUID;
import org.apiguardian.api.API;

/** The item that an instruction names. */
@API(status = API.Status.INTERNAL)
public record Subject(String kind, UUID id) {
    @Override
    public String toString() {
        return kind + " " + id;
    }
}
