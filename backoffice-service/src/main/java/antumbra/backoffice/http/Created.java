package antumbra.backoffice.http;

import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.Committed;
import antumbra.store.Outcome;
import java.net.URI;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestResponse;

/** The id of what was created, and the position from which every replica knows it. */
public record Created(UUID id, long position) {
    /** The 201 for something that now lives beneath a path. */
    public static RestResponse<Created> at(String path, Committed<UUID> committed) {
        return RestResponse.ResponseBuilder.<Created>created(URI.create(path + committed.result()))
                .entity(new Created(committed.result(), committed.position()))
                .build();
    }

    /** The id, if putting it created something. */
    public static UUID requireNew(Outcome outcome, UUID id) {
        if (outcome != Outcome.CREATED) {
            throw new Rejection(ProblemCode.ALREADY_EXISTS, "id", id + " already exists.");
        }
        return id;
    }
}
