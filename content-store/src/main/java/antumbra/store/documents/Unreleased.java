package antumbra.store.documents;

import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.store.Reading;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Checks that documents are out of the public's sight and not due to come into it, for those who may not publish. */
@API(status = API.Status.INTERNAL)
public final class Unreleased {
    private static final String SCHEDULED = """
        id in (
            select document_id from document_schedule where action = 'publish' and failure is null
            union all
            select (item ->> 'documentId')::uuid from release, json_array_elements(items) item
            where state = 'scheduled' and item ->> 'action' = 'publish')
        """;

    private Unreleased() {}

    /** A schedule publishes the draft as it is by then, so changing that draft would be publishing. */
    public static void requireUnscheduled(Reading reading, UUID id) {
        refuseIfAny(
                reading,
                "id = ? and " + SCHEDULED,
                id,
                "This page is scheduled to be published, so only an editor can change it.");
    }

    public static void requireBranch(Reading reading, UUID top) {
        refuseIfAny(
                reading,
                "id = any(?) and (published_version_id is not null or " + SCHEDULED + ")",
                Branch.of(reading, top).ids().toArray(UUID[]::new),
                "This page or one beneath it is published or scheduled, so only an editor can do that.");
    }

    public static void requireChildren(Reading reading, @Nullable UUID parentId) {
        refuseIfAny(
                reading,
                new Siblings(reading, parentId).condition() + " and (published_version_id is not null or " + SCHEDULED
                        + ")",
                parentId,
                "Some of these pages are published or scheduled, so only an editor can sort them.");
    }

    private static void refuseIfAny(Reading reading, String condition, @Nullable Object parameter, String reason) {
        if (!reading.list("select from document where " + condition + " limit 1", row -> true, parameter)
                .isEmpty()) {
            throw new Rejection(ProblemCode.NEEDS_EDITOR, null, reason);
        }
    }
}
