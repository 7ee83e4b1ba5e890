package antumbra.backoffice.http;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Says in the OpenAPI document what the scanner misses: which members can be null, and what a 201 or a 202 holds. */
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public final class RecordShapes implements OASFilter {
    private final Set<Class<?>> records = new LinkedHashSet<>();
    private final Map<String, Class<?>> answers = new HashMap<>();

    public RecordShapes(IndexView index) throws ClassNotFoundException {
        for (AnnotationInstance path : index.getAnnotations(Path.class.getName())) {
            if (path.target().kind() == AnnotationTarget.Kind.CLASS
                    && path.target().toString().startsWith("antumbra.")) {
                Stream.of(Class.forName(path.target().toString(), false, RecordShapes.class.getClassLoader())
                                .getDeclaredMethods())
                        .forEach(this::read);
            }
        }
    }

    private void read(Method method) {
        Stream.of(method.getGenericParameterTypes()).forEach(this::collect);
        collect(method.getGenericReturnType());
        if (method.getGenericReturnType() instanceof ParameterizedType wrapper
                && wrapper.getRawType() == RestResponse.class
                && wrapper.getActualTypeArguments()[0] instanceof Class<?> body
                && body.isRecord()) {
            answers.put(method.getDeclaringClass().getSimpleName() + "_" + method.getName(), body);
        }
    }

    private void collect(Type type) {
        if (type instanceof ParameterizedType generic) {
            collect(generic.getRawType());
            Stream.of(generic.getActualTypeArguments()).forEach(this::collect);
        } else if (type instanceof Class<?> plain && plain.isRecord() && records.add(plain)) {
            Stream.of(plain.getRecordComponents()).forEach(component -> collect(component.getGenericType()));
        }
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getPaths().getPathItems().values().stream()
                .flatMap(path -> path.getOperations().values().stream())
                .forEach(operation -> {
                    Class<?> body = answers.get(operation.getOperationId());
                    operation.getResponses().getAPIResponses().forEach((status, response) -> {
                        if (body != null && status.startsWith("2") && response.getContent() == null) {
                            describe(api, response, body);
                        }
                    });
                });
        api.getComponents()
                .getSchemas()
                .forEach((name, schema) -> records.stream()
                        .filter(type -> isShapeOf(type, name, schema))
                        .findFirst()
                        .ifPresent(type -> markNulls(type, schema)));
    }

    private static void describe(OpenAPI api, APIResponse response, Class<?> body) {
        if (!api.getComponents().getSchemas().containsKey(body.getSimpleName())) {
            Schema flat = OASFactory.createSchema().addType(Schema.SchemaType.OBJECT);
            for (RecordComponent member : body.getRecordComponents()) {
                flat.addProperty(member.getName(), scalar(member.getType()));
            }
            api.getComponents().addSchema(body.getSimpleName(), flat);
        }
        response.content(OASFactory.createContent()
                .addMediaType(
                        "application/json",
                        OASFactory.createMediaType()
                                .schema(OASFactory.createSchema().ref(body.getSimpleName()))));
    }

    private static Schema scalar(Class<?> type) {
        return type.isEnum()
                ? OASFactory.createSchema().ref(type.getSimpleName())
                : OASFactory.createSchema()
                        .addType(
                                type == long.class
                                        ? Schema.SchemaType.INTEGER
                                        : type == boolean.class ? Schema.SchemaType.BOOLEAN : Schema.SchemaType.STRING);
    }

    /** A generic record's schema has its argument's name too, and a second of the same name has a number. */
    private static boolean isShapeOf(Class<?> type, String name, Schema schema) {
        return schema.getProperties() != null
                && (type.getTypeParameters().length > 0
                        ? name.startsWith(type.getSimpleName())
                        : name.replaceFirst("\\d+$", "").equals(type.getSimpleName()))
                && Stream.of(type.getRecordComponents())
                        .map(RecordShapes::name)
                        .allMatch(schema.getProperties()::containsKey);
    }

    private static void markNulls(Class<?> type, Schema schema) {
        List<String> required = new ArrayList<>();
        for (RecordComponent member : type.getRecordComponents()) {
            if (member.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                schema.addProperty(
                        name(member),
                        OASFactory.createSchema()
                                .addAnyOf(schema.getProperties().get(name(member)))
                                .addAnyOf(OASFactory.createSchema().addType(Schema.SchemaType.NULL)));
            } else {
                required.add(name(member));
            }
        }
        schema.setRequired(required.isEmpty() ? null : required);
    }

    private static String name(RecordComponent member) {
        JsonProperty renamed = member.getAccessor().getAnnotation(JsonProperty.class);
        return renamed == null || renamed.value().isEmpty() ? member.getName() : renamed.value();
    }
}
