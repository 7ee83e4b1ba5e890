package antumbra.delivery.site;

import static java.util.Objects.requireNonNull;

import antumbra.content.Outline;
import antumbra.delivery.replica.View;
import antumbra.delivery.state.Summary;
import antumbra.media.Media;
import antumbra.model.Ids;
import antumbra.model.Json;
import antumbra.schema.ContentType;
import antumbra.store.changes.SurrogateKeys;
import antumbra.store.replication.ItemKind;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** One request's way into the media library. It gives out nothing that lies in the trash. */
public final class MediaView {
    private final View view;
    private final TrackedTree tree;
    private final RenderEffort effort;

    MediaView(View view, TrackedTree tree, RenderEffort effort) {
        this.effort = effort;
        this.view = view;
        this.tree = tree;
    }

    /** The item, without its values. */
    public @Nullable Media item(UUID id) {
        return lineage(id).stream().findFirst().orElse(null);
    }

    /** By id, or by the names of its folders and itself. */
    public @Nullable Media find(String idOrPath) {
        List<String> names =
                Stream.of(idOrPath.split("/")).filter(name -> !name.isEmpty()).toList();
        UUID id = names.size() == 1 ? Ids.parse(names.get(0)) : null;
        if (id != null) {
            return listed(id);
        }
        UUID at = Outline.NO_PARENT;
        for (String name : names) {
            UUID parent = at;
            at = tree.read(List.of("media", parent, name), SurrogateKeys.MEDIA, state -> state.mediaChild(parent, name))
                    .orElse(null);
            if (at == null) {
                return null;
            }
        }
        return listed(at);
    }

    /** The item whose file is at a path beneath the media prefix. */
    public @Nullable Media withFile(String path) {
        return tree.mediaWithFile(path);
    }

    private @Nullable Media listed(UUID id) {
        return lineage(id).stream().anyMatch(step -> step.id().equals(Media.UPLOADED_FILES)) ? null : item(id);
    }

    /** In order; for null, the top level. */
    public Iterable<Media> children(@Nullable Media parent) {
        tree.read("media", SurrogateKeys.MEDIA, state -> state.digest(ItemKind.MEDIA));
        Iterable<Media> all = view.state().mediaChildren(parent == null ? Outline.NO_PARENT : parent.id());
        return () -> StreamSupport.stream(all.spliterator(), false)
                .filter(child -> !child.id().equals(Media.UPLOADED_FILES))
                .iterator();
    }

    /** The lower-cased names, as in {@code /press photos/quay/}. */
    public String path(Media media) {
        StringBuilder path = new StringBuilder("/");
        lineage(media.id()).forEach(step -> path.insert(0, "/" + step.name().toLowerCase(Locale.ROOT)));
        return path.toString();
    }

    public ContentType type(Media media) {
        return requireNonNull(tree.schema().contentType(media.mediaType()));
    }

    public SiteView.Values values(Media media) {
        UUID id = media.id();
        long fingerprint = tree.mediaFingerprint(id);
        Summary summary = requireNonNull(view.state().summary(ItemKind.MEDIA, id));
        if (summary.excess() != null) {
            return SiteView.Values.NONE;
        }
        effort.read(summary.bytes());
        byte[] body = view.index().body(ItemKind.MEDIA, id, fingerprint);
        return new SiteView.Values(Json.read(body, Media.class).values(), null, body.length);
    }

    private List<Media> lineage(UUID id) {
        return tree.mediaLineage(id);
    }
}
