package antumbra.store.media;

import antumbra.media.MediaFile;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Pages;
import antumbra.store.documents.Target;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;

/** Deletes a branch of media for good, and returns how many items that was. Their files are then due for removal. */
@API(status = API.Status.INTERNAL)
public record DeleteMedia(Target target) implements Action<Integer> {
    /** Deletes the branches that were trashed before a time, and returns how many that was. */
    public static Action<Integer> trashedBefore(Instant time) {
        return Action.bulk(edit -> {
            edit.lockTree();
            List<UUID> tops = edit.list(
                    "select id from media where parent_id is null and trashed_at < ?",
                    row -> row.getObject(1, UUID.class),
                    time);
            tops.forEach(id -> new DeleteMedia(Target.of(id)).apply(edit));
            return tops.size();
        });
    }

    @Override
    public Integer apply(Edit edit) {
        MediaRows rows = new MediaRows(edit);
        List<UUID> branch =
                new ArrayList<>(rows.levels(MediaRows.lock(edit, target).id()).stream()
                        .flatMap(List::stream)
                        .toList());
        Collections.reverse(branch);
        for (List<UUID> page : Pages.of(branch, 200)) {
            Object ids = page.toArray(UUID[]::new);
            for (MediaRows.Row row : rows.bare("id = any(?)", ids)) {
                MediaFile file = row.media().file();
                MediaRows.announce(edit, row.media(), "deleted");
                if (file != null && file.key() != null) {
                    LooseFiles.detach(edit, file.key(), Duration.ZERO);
                }
            }
            edit.update("delete from media where id = any(?)", ids);
        }
        return branch.size();
    }

    @Override
    public boolean isBulk() {
        return true;
    }
}
