package antumbra.store.service;

import antumbra.api.ContentService;
import antumbra.store.Caller;
import antumbra.store.Editorial;
import antumbra.store.Places;
import io.quarkus.arc.All;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Makes the service injectable. */
@Singleton
final class ContentServiceProducer {
    /** Few, so that a site's own code leaves connections for the follower, the heartbeat and the lease. */
    private static final int MAX_CALLS = 4;

    @Produces
    @Singleton
    ContentService service(Editorial editorial, @All List<RequestCaller> requests) {
        StoreContentService.CallerLookup caller = forChange -> requests.stream()
                .flatMap(request -> Stream.ofNullable(request.current(forChange)))
                .findFirst()
                .orElse(Caller.trusted(StoreContentService.ACTOR));
        return new StoreContentService(editorial, new Places(MAX_CALLS), caller, null);
    }
}
