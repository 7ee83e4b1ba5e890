package antumbra.delivery.extensions;

import antumbra.clients.Clients;
import antumbra.delivery.http.Admission;
import antumbra.delivery.http.Answer;
import antumbra.model.ProblemCode;
import antumbra.routes.RouteMethod;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Jakarta REST routes of the site's own code. The website answers every path, so these are told apart here rather
 * than by trying them.
 */
@Singleton
public final class ExtensionRoutes {
    /** Well below the worker threads, which health checks need too. */
    private static final int MAX_REQUESTS = 64;

    private static final Duration BODY_LIMIT = Duration.ofSeconds(30);

    /** @param method null for any */
    private record OwnRoute(@Nullable String method, PathTemplate path) {
        boolean takes(String asked) {
            return method == null || method.equals(asked) || (method.equals("GET") && asked.equals("HEAD"));
        }
    }

    private final Admission admission;
    private final List<OwnRoute> routes;
    private final Semaphore places = new Semaphore(MAX_REQUESTS);

    ExtensionRoutes(Admission admission, BeanManager beans) {
        this.admission = admission;
        routes = beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .<Class<?>>map(Bean::getBeanClass)
                .distinct()
                .flatMap(RouteMethod::of)
                .filter(ExtensionRoutes::isPublic)
                .map(route -> new OwnRoute(
                        route.httpMethod(), new PathTemplate(route.pathTemplate(), route.httpMethod() == null)))
                .toList();
    }

    public boolean claims(HttpServerRequest request) {
        for (OwnRoute route : routes) {
            if (route.takes(request.method().name()) && route.path().matches(request.path())) {
                return true;
            }
        }
        return false;
    }

    /** Passes the request on to Quarkus, within bounds. */
    public void serve(RoutingContext context, Admission.Ticket ticket) {
        HttpServerRequest request = context.request();
        if (!places.tryAcquire()) {
            admission.unavailable(request, ProblemCode.BUSY, "This replica is too busy.");
            return;
        }
        // A body that never comes would keep its place.
        long timer = context.vertx().setTimer(BODY_LIMIT.toMillis(), ignored -> {
            if (!request.isEnded() && !request.response().headWritten() && hasBody(request)) {
                Clients.abort(request);
            }
        });
        RoutePlace place = new RoutePlace(context, () -> {
            context.vertx().cancelTimer(timer);
            places.release();
        });
        if (request.response().closed()) {
            place.release();
            return;
        }
        context.addEndHandler(ended -> place.release());
        RequestView.tellPosition(context, ticket.view());
        context.next();
    }

    /** The 405 for a request that nothing takes. */
    public Answer wrongMethod(HttpServerRequest request) {
        List<String> allowed = Stream.concat(
                        Stream.of("GET", "HEAD"),
                        routes.stream()
                                .filter(route -> route.path().matches(request.path()))
                                .flatMap(route -> Stream.ofNullable(route.method())))
                .distinct()
                .toList();
        return Answer.problem(
                        ProblemCode.METHOD_NOT_ALLOWED, "This route only takes " + String.join(" and ", allowed) + ".")
                .with("Allow", String.join(", ", allowed));
    }

    private static boolean isPublic(RouteMethod route) {
        if (route.needsSignIn() && route.httpMethod() == null) {
            throw new ConfigurationException(
                    route.method()
                            + " leads to another resource, which its rule of access would not cover. Put the rule on that resource's class.");
        }
        return !route.needsSignIn();
    }

    private static boolean hasBody(HttpServerRequest request) {
        return request.version() == HttpVersion.HTTP_2
                ? !request.method().equals(HttpMethod.GET)
                : request.headers().contains("Content-Length")
                        || request.headers().contains("Transfer-Encoding");
    }
}
