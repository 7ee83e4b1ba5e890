package antumbra.backoffice.schema;

import antumbra.backoffice.access.CallersStore;
import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.backoffice.http.Parameters;
import antumbra.backoffice.http.Receipt;
import antumbra.backoffice.http.RequestBodies;
import antumbra.content.DictionaryItem;
import antumbra.store.Slice;
import antumbra.store.dictionary.DictionaryItems;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A site's own wording, in each language. */
@Path("/api/v1/dictionary")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Dictionary")
public final class DictionaryResource {
    /** The text by culture code. */
    public record Translations(@Nullable String key, Map<String, @Nullable String> translations) {}

    private final CallersStore store;

    DictionaryResource(CallersStore store) {
        this.store = store;
    }

    @GET
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "List the dictionary items by key")
    public Slice<DictionaryItem> list(
            @QueryParam("skip") @DefaultValue("0") int skip, @QueryParam("take") @DefaultValue("100") int take) {
        return store.read(reading -> DictionaryItems.list(reading, skip, Parameters.take(take)));
    }

    @GET
    @Path("{key}")
    @Permit(from = Group.WRITER, scope = Scope.SHARED)
    @Operation(summary = "Read a dictionary item")
    public DictionaryItem read(@PathParam("key") String key) {
        return store.read(reading -> DictionaryItems.read(reading, key));
    }

    @PUT
    @Path("{key}")
    @Permit(from = Group.EDITOR, scope = Scope.SITE)
    @Operation(summary = "Create a dictionary item, or replace its translations")
    public Receipt put(@PathParam("key") String key, @Nullable Translations request) {
        return new Receipt(store.perform(DictionaryItems.save(
                        key, RequestBodies.orEmpty(request, Translations.class).translations()))
                .position());
    }

    @DELETE
    @Path("{key}")
    @Permit(from = Group.EDITOR, scope = Scope.SITE)
    @Operation(summary = "Delete a dictionary item")
    public Receipt delete(@PathParam("key") String key) {
        return new Receipt(store.perform(DictionaryItems.delete(key)).position());
    }
}
