package antumbra.backoffice.http;

import antumbra.model.Ids;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.store.documents.Target;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads path, query and header parameters, naming the one that is wrong. */
@Provider
public final class Parameters implements ParamConverterProvider {
    private static final int MAX_TAKE = 1000;

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        String name = Stream.of(annotations)
                .map(annotation -> annotation instanceof QueryParam query
                        ? query.value()
                        : annotation instanceof PathParam path ? path.value() : null)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("parameter");
        Converter<?> converter = null;
        if (type == UUID.class) {
            converter = new Converter<>(name, "an id", Ids::parse);
        } else if (type == Integer.class || type == int.class) {
            converter = new Converter<>(
                    name, "a whole number from 0", text -> text.matches("\\d{1,9}") ? Integer.valueOf(text) : null);
        } else if (type == Long.class) {
            converter = new Converter<>(
                    name, "a whole number from 0", text -> text.matches("\\d{1,18}") ? Long.valueOf(text) : null);
        } else if (type == Boolean.class || type == boolean.class) {
            converter = new Converter<>(
                    name, "true or false", text -> text.matches("(?i)true|false") ? Boolean.valueOf(text) : null);
        }
        return (ParamConverter<T>) converter;
    }

    public static int take(int take) {
        if (take > MAX_TAKE) {
            throw Rejection.invalid("take", "at most " + MAX_TAKE + " items can be taken at once.");
        }
        return take;
    }

    /** What to search for; null when there is nothing. */
    public static @Nullable String searchText(@Nullable String q) {
        return q == null || q.isBlank() ? null : Texts.name("q", q);
    }

    /** The document, with the revisions that an {@code If-Match} header accepts. */
    public static Target target(UUID id, @Nullable String ifMatch) {
        if (ifMatch == null || ifMatch.strip().equals("*")) {
            return Target.of(id);
        }
        // A tag that is not one of ours can never match.
        return new Target(
                id,
                Stream.of(ifMatch.split(","))
                        .map(tag -> tag.strip().replaceAll("^(W/)?\"|\"$", ""))
                        .filter(tag -> tag.matches("\\d{1,18}"))
                        .map(Long::valueOf)
                        .collect(Collectors.toSet()));
    }

    private record Converter<T>(String name, String expected, Function<String, @Nullable T> parser)
            implements ParamConverter<T> {
        @Override
        public T fromString(String text) {
            T value = parser.apply(text);
            if (value == null) {
                throw Rejection.invalid(name, "expected " + expected + ", but got " + Rejection.quote(text) + ".");
            }
            return value;
        }

        @Override
        public String toString(T value) {
            return String.valueOf(value);
        }
    }
}
