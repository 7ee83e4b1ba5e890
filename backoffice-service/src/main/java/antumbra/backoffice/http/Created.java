package antumbra.backoffice.http;

import antumbra.store.Committed;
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
}
