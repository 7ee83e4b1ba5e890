package antumbra.delivery;

import static java.util.Objects.requireNonNull;

import antumbra.delivery.changes.ChangesRoute;
import antumbra.delivery.extensions.ExtensionRoutes;
import antumbra.delivery.filters.RequestFilters;
import antumbra.delivery.http.Admission;
import antumbra.delivery.http.Answer;
import antumbra.delivery.http.Dispatcher;
import antumbra.delivery.media.MediaRoute;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * The order in which a replica handles a request. Each step ends it or passes it on. All run on the event loop, after
 * {@link antumbra.clients.Clients} has begun to watch the connection.
 *
 * <p>Neither handler has a path: Vert.x would normalise the URL, and clients' doubled slashes mean something.
 */
@Singleton
final class RequestPipeline {
    private static final int BEFORE_EVERY_ROUTE = -1;
    private static final int BEFORE_JAKARTA_REST = 1000;

    private final Admission admission;
    private final RequestFilters filters;
    private final ExtensionRoutes extensions;
    private final MediaRoute media;
    private final ChangesRoute changes;
    private final Dispatcher content;

    RequestPipeline(
            Admission admission,
            RequestFilters filters,
            ExtensionRoutes extensions,
            MediaRoute media,
            ChangesRoute changes,
            Dispatcher content) {
        this.admission = admission;
        this.filters = filters;
        this.extensions = extensions;
        this.media = media;
        this.changes = changes;
        this.content = content;
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_EVERY_ROUTE).handler(this::admit);
        // 3. Between the two, Vert.x tries the routes that the site's own code has put on the router.
        router.route().order(BEFORE_JAKARTA_REST).handler(this::serve);
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        // 1. Wait for the position that it asks for, and take the view that will answer it.
        admission.admit(request, (view, uri) -> {
            // 2. The request filters, such as the one that refuses crawlers.
            Answer reply = filters.reply(request, view);
            if (reply != null) {
                admission.refuse(request, reply, view);
                return;
            }
            new Admission.Ticket(view, uri).giveTo(context);
            context.next();
        });
    }

    private void serve(RoutingContext context) {
        HttpServerRequest request = context.request();
        Admission.Ticket ticket = requireNonNull(Admission.Ticket.of(context));
        // 4. The site's own Jakarta REST routes, which alone can take a body.
        if (extensions.claims(request)) {
            extensions.serve(context, ticket);
            return;
        }
        request.resume();
        if (!request.method().equals(HttpMethod.GET) && !request.method().equals(HttpMethod.HEAD)) {
            admission.refuse(request, extensions.wrongMethod(request));
            return;
        }
        // 5. Media files.
        if (media.serve(request, ticket)) {
            return;
        }
        // 6. The change stream.
        if (changes.claims(request.path())) {
            changes.serve(request, ticket);
            return;
        }
        // 7. The Delivery API, search and the website: the API key, then the cache, then an Endpoint on a render pool.
        content.serve(request, ticket);
    }
}
