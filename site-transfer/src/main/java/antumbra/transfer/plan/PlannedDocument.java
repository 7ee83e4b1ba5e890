package antumbra.transfer.plan;

import antumbra.transfer.export.DocumentSource;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that is held of a document between its validation and its storing.
 *
 * @param parentId for the top of a trashed branch, the parent that it would be restored to
 * @param trashed whether it is the top of a trashed branch
 * @param restricted whether a public access rule that is stated apart is for it
 */
record PlannedDocument(
        DocumentSource source, UUID id, @Nullable UUID parentId, boolean trashed, boolean restricted) {}
