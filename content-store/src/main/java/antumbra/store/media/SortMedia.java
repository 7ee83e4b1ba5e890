package antumbra.store.media;

import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.SiblingOrder;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Puts the listed children first, in that order. The others keep their order after them. */
@API(status = API.Status.INTERNAL)
public record SortMedia(@Nullable UUID parentId, List<UUID> first) implements Action<Integer> {
    @Override
    public Integer apply(Edit edit) {
        edit.lockTree();
        MediaRows rows = new MediaRows(edit);
        Map<UUID, Integer> changes =
                SiblingOrder.changes(edit, "media", MediaRows.childrenOf(parentId), parentId, first);
        changes.forEach(
                (id, order) -> MediaRows.write(edit, rows.require(id).media().placed(parentId, order, null), "sorted"));
        return changes.size();
    }

    @Override
    public boolean isBulk() {
        return true;
    }
}
