package antumbra.backoffice.schema;

import static java.util.Objects.requireNonNullElse;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.store.replication.ItemKind;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The site's languages. A site that has defined none has en-US. */
@Path("/api/v1/languages")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Schema")
public final class LanguagesResource {
    /** The fallback is for dictionary items; property values never fall back. */
    public record LanguageBody(
            @Nullable String culture,
            @Nullable String name,
            @Nullable Boolean isDefault,
            boolean mandatory,
            @Nullable String fallback) {}

    private final CallersStore store;

    LanguagesResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "List the languages")
    public List<Language> list() {
        Schema schema = store.schema();
        return schema.languages().isEmpty() ? List.of(implied(schema)) : schema.languages();
    }

    @PUT
    @Path("{culture}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Add a language, or replace one")
    public Receipt put(@PathParam("culture") String code, @Nullable LanguageBody request) {
        LanguageBody body = RequestBodies.orEmpty(request, LanguageBody.class);
        String culture = canonical("culture", code);
        String name = Texts.name("name", requireNonNullElse(body.name(), displayName(culture)));
        String fallback = body.fallback() == null ? null : canonical("fallback", body.fallback());
        return new Receipt(store.changeSchema(change -> {
                    Schema schema = change.result();
                    if (schema.languages().isEmpty()) {
                        change.put(implied(schema));
                    }
                    boolean isDefault = requireNonNullElse(body.isDefault(), culture.equals(schema.defaultCulture()));
                    return change.put(new Language(culture, name, isDefault, body.mandatory(), fallback));
                })
                .position());
    }

    @DELETE
    @Path("{culture}")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Remove a language; what was written in it is kept, unseen")
    public Receipt delete(@PathParam("culture") String code) {
        return new Receipt(store.changeSchema(change -> {
                    Language language = change.result().language(code);
                    if (code.equalsIgnoreCase(change.result().defaultCulture())) {
                        throw new Rejection(
                                ProblemCode.IN_USE,
                                null,
                                "The default language cannot be removed; make another the default first.");
                    }
                    if (language == null) {
                        throw Rejection.notFound("language", code);
                    }
                    return change.remove(ItemKind.LANGUAGE, language.id());
                })
                .position());
    }

    private static Language implied(Schema schema) {
        return new Language(schema.defaultCulture(), displayName(schema.defaultCulture()), true, false, null);
    }

    private static String displayName(String culture) {
        return Locale.forLanguageTag(culture).getDisplayName(Locale.ENGLISH);
    }

    private static String canonical(String field, String code) {
        String culture = Language.canonical(code);
        if (culture == null) {
            throw Rejection.invalid(field, Rejection.quote(code) + " is not a culture code such as sv-SE.");
        }
        return culture;
    }
}
