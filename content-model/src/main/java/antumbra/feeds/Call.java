package antumbra.feeds;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of a service's method, which can be made on any instance. It is how mergers work for any interface. */
record Call(Object proxy, Method method, List<@Nullable Object> arguments) {
    @FunctionalInterface
    private interface Invocation {
        @Nullable
        Object run() throws Throwable;
    }

    static <S> S proxy(Class<S> service, Function<Call, @Nullable Object> handler) {
        return service.cast(Proxy.newProxyInstance(
                service.getClassLoader(), new Class<?>[] {service}, (proxy, method, arguments) -> {
                    if (method.getDeclaringClass() != Object.class) {
                        return handler.apply(
                                new Call(proxy, method, arguments == null ? List.of() : Arrays.asList(arguments)));
                    }
                    return switch (method.getName()) {
                        case "equals" -> proxy == arguments[0];
                        case "hashCode" -> System.identityHashCode(proxy);
                        default -> "a feed of " + service.getName();
                    };
                }));
    }

    @Nullable
    Object on(Object target) {
        return unwrapped(() -> method.invoke(target, arguments.toArray()));
    }

    /** Runs the interface's own default method. */
    @Nullable
    Object byDefault() {
        return unwrapped(() -> InvocationHandler.invokeDefault(proxy, method, arguments.toArray()));
    }

    private static @Nullable Object unwrapped(Invocation invocation) {
        try {
            return invocation.run();
        } catch (Throwable thrown) {
            Throwable cause =
                    thrown instanceof InvocationTargetException wrapper ? wrapper.getTargetException() : thrown;
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException unchecked ? unchecked : new UndeclaredThrowableException(cause);
        }
    }
}
