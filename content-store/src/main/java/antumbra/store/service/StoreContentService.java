package antumbra.store.service;

import antumbra.api.ContentService;
import antumbra.api.Draft;
import antumbra.api.DraftChange;
import antumbra.api.Receipt;
import antumbra.election.Term;
import antumbra.jobs.JobContext;
import antumbra.model.Texts;
import antumbra.store.Action;
import antumbra.store.Caller;
import antumbra.store.Committed;
import antumbra.store.Editorial;
import antumbra.store.Places;
import antumbra.store.documents.CreateDocument;
import antumbra.store.documents.DocumentDetail;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.documents.DocumentSummary;
import antumbra.store.documents.DraftEdit;
import antumbra.store.documents.Publish;
import antumbra.store.documents.SaveDraft;
import antumbra.store.documents.Target;
import antumbra.store.documents.Unpublish;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param term null unless it is a cluster job's */
record StoreContentService(
        Editorial editorial,
        Places places,
        CallerLookup caller,
        @Nullable Term term) implements ContentService {
    static final String ACTOR = "extension";

    interface CallerLookup {
        Caller get(boolean forChange);
    }

    private record StoredDraft(
            UUID id,
            String contentType,
            @Nullable UUID parentId,
            @Nullable String name,
            @Nullable String path,
            boolean isTrashed,
            long revision,
            Map<String, JsonNode> values)
            implements Draft {
        StoredDraft(DocumentDetail detail) {
            this(
                    detail.id(),
                    detail.contentType(),
                    detail.parentId(),
                    detail.name(),
                    detail.path(),
                    detail.state() == DocumentSummary.State.TRASHED,
                    detail.revision(),
                    detail.values());
        }
    }

    @Override
    public ContentService as(String name) {
        // No login has a colon, so it cannot pass for a user.
        Caller named = Caller.trusted(ACTOR + ":" + Texts.name("name", name));
        return new StoreContentService(editorial, places, forChange -> named, term);
    }

    @Override
    public ContentService in(JobContext run) {
        return new StoreContentService(
                editorial, places, forChange -> Caller.trusted(run.jobName()), run.hasTerm() ? run.term() : null);
    }

    @Override
    public String actor() {
        return caller.get(false).name();
    }

    @Override
    public Optional<Draft> read(UUID id) {
        return draft(id, null);
    }

    @Override
    public Optional<Draft> read(UUID id, String culture) {
        return draft(id, culture);
    }

    @Override
    public Receipt create(UUID id, String contentType, @Nullable UUID parentId, DraftChange content) {
        return perform(new CreateDocument(id, contentType, parentId, edit(content)));
    }

    @Override
    public Receipt save(UUID id, DraftChange change) {
        Long revision = change.revision();
        return perform(new SaveDraft(new Target(id, revision == null ? null : Set.of(revision)), edit(change)));
    }

    @Override
    public Receipt publish(UUID id, String... cultures) {
        return perform(new Publish(Target.of(id), allIfNone(cultures)));
    }

    @Override
    public Receipt unpublish(UUID id, String... cultures) {
        return perform(new Unpublish(Target.of(id), allIfNone(cultures)));
    }

    private Optional<Draft> draft(UUID id, @Nullable String culture) {
        Caller reader = caller.get(false);
        return places.run(() -> editorial.read(reading -> {
            DocumentQueries documents = new DocumentQueries(reading);
            return reader.among(reading, List.of(id)).contains(id) && documents.exists(id)
                    ? Optional.<Draft>of(new StoredDraft(documents.detail(id, culture, null)))
                    : Optional.<Draft>empty();
        }));
    }

    private Receipt perform(Action<Long> action) {
        Committed<Long> committed = places.run(() -> editorial.performFor(caller.get(true), term, action));
        return new Receipt(committed.position(), committed.result());
    }

    private static DraftEdit edit(DraftChange change) {
        return new DraftEdit(change.culture(), change.name(), change.values());
    }

    private static @Nullable List<String> allIfNone(String[] cultures) {
        return cultures.length == 0 ? null : List.of(cultures);
    }
}
