package antumbra.backoffice.http;

import antumbra.problems.Problem;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the OpenAPI document what holds for every route: the token, and errors as problem details. */
public final class ApiDescription implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        Schema problem = OASFactory.createSchema().ref("Problem");
        operation.getResponses().removeAPIResponse("400");
        operation
                .getResponses()
                .addAPIResponse(
                        "default",
                        OASFactory.createAPIResponse()
                                .description(
                                        "The request was refused and changed nothing, or the database is unavailable (503).")
                                .content(OASFactory.createContent()
                                        .addMediaType(
                                                Problem.MEDIA_TYPE,
                                                OASFactory.createMediaType().schema(problem))));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        Schema problem = of(SchemaType.OBJECT).addProperty("status", of(SchemaType.INTEGER));
        List.of("type", "title", "code", "detail", "field")
                .forEach(name -> problem.addProperty(name, of(SchemaType.STRING)));
        api.getComponents()
                .addSchema("Problem", problem)
                .addSchema("JsonNode", OASFactory.createSchema().description("Any JSON value."))
                .addSecurityScheme(
                        "token",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
        api.getComponents().removeSchema("JsonNodeType");
        api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("token"));
        api.getComponents()
                .addSecurityScheme(
                        "session",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.APIKEY)
                                .in(SecurityScheme.In.COOKIE)
                                .name("__Host-antumbra-session")
                                .description(
                                        "From POST /api/v1/session. A write also needs the Antumbra-Csrf header."));
        api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("session"));
    }

    private static Schema of(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
