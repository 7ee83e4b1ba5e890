package antumbra.store.documents;

import antumbra.store.Edit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a caller who may not publish from changing what is live or scheduled. A check of many documents is made twice:
 * at once, to refuse quickly, and again with their rows locked, so that none is published before the commit.
 */
final class WriterLimits {
    private WriterLimits() {}

    /** The action holds the document's row. */
    static void requireUnscheduled(Edit edit, UUID id) {
        if (!edit.caller().mayPublish()) {
            Unreleased.requireUnscheduled(edit, id);
        }
    }

    /** The action holds the tree lock. */
    static void requireUnreleasedBranch(Edit edit, UUID top) {
        if (!edit.caller().mayPublish()) {
            Unreleased.requireBranch(edit, top);
            Branch.of(edit, top).lock(edit);
            Unreleased.requireBranch(edit, top);
        }
    }

    /** The action holds the tree lock. */
    static void requireUnreleasedChildren(Edit edit, @Nullable UUID parentId) {
        if (!edit.caller().mayPublish()) {
            Unreleased.requireChildren(edit, parentId);
            edit.list(
                    "select from document where " + new Siblings(edit, parentId).condition() + " for no key update",
                    row -> true,
                    parentId);
            Unreleased.requireChildren(edit, parentId);
        }
    }
}
