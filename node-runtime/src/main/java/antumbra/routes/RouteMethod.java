package antumbra.routes;

import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A method of a Jakarta REST resource. Its annotations may stand on a class or an interface that it inherits from. */
@API(status = API.Status.INTERNAL)
public record RouteMethod(Class<?> resource, Method method) {
    private static final Set<String> ACCESS_RULES = Set.of(
            RolesAllowed.class.getName(),
            PermitAll.class.getName(),
            DenyAll.class.getName(),
            "io.quarkus.security.Authenticated",
            "io.quarkus.security.PermissionsAllowed");

    /** The routes of a class, if it is a resource. */
    public static Stream<RouteMethod> of(Class<?> resource) {
        return lineage(resource).noneMatch(type -> type.isAnnotationPresent(Path.class))
                ? Stream.empty()
                : lineage(resource)
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .map(method -> new RouteMethod(resource, method))
                        .filter(route -> route.httpMethod() != null
                                || !path(route.ofMethod()).isEmpty());
    }

    /** Null for a method that leads on to another resource. */
    public @Nullable String httpMethod() {
        return ofMethod()
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(HttpMethod::value)
                .findFirst()
                .orElse(null);
    }

    /** With its parameters in braces. */
    public String pathTemplate() {
        return path(ofClass()) + path(ofMethod());
    }

    /** The annotation that says who may call it: the method's, else the class's. */
    public @Nullable Annotation accessRule() {
        return Stream.concat(ofMethod(), ofClass())
                .filter(annotation ->
                        ACCESS_RULES.contains(annotation.annotationType().getName()))
                .findFirst()
                .orElse(null);
    }

    public boolean needsSignIn() {
        Annotation rule = accessRule();
        return rule != null && !(rule instanceof PermitAll);
    }

    private Stream<Annotation> ofClass() {
        return lineage(resource).flatMap(type -> Stream.of(type.getDeclaredAnnotations()));
    }

    private Stream<Annotation> ofMethod() {
        return lineage(resource)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(other -> other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
                .flatMap(other -> Stream.of(other.getDeclaredAnnotations()));
    }

    private static String path(Stream<Annotation> annotations) {
        return annotations
                .filter(Path.class::isInstance)
                .map(path -> ((Path) path).value().replaceAll("^/+|/+$", ""))
                .findFirst()
                .filter(path -> !path.isEmpty())
                .map(path -> "/" + path)
                .orElse("");
    }

    private static Stream<Class<?>> lineage(@Nullable Class<?> type) {
        return type == null || type == Object.class
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(type),
                        Stream.concat(
                                lineage(type.getSuperclass()),
                                Stream.of(type.getInterfaces()).flatMap(RouteMethod::lineage)));
    }
}
