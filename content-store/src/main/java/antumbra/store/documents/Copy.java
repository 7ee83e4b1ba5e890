package antumbra.store.documents;

import static java.util.Objects.requireNonNull;

import antumbra.content.Content;
import antumbra.content.Variant;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Growth;
import antumbra.store.Pages;
import antumbra.store.documents.Originals.Original;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Copies a document's draft, alone or with its descendants', and returns the copy's id. Copies are unpublished, and
 * the copy of a protected page is protected. Links in them still lead to the originals.
 *
 * <p>The copies are made under no lock, as a tree of their own that nobody else can see yet. Only putting its top in
 * place takes the tree lock.
 */
@API(status = API.Status.INTERNAL)
public record Copy(Target target, @Nullable UUID parentId, boolean descendants) implements Action<UUID> {
    @Override
    public UUID apply(Edit edit) {
        edit.requireInBranch("id", target.id());
        edit.requireInBranch("parentId", parentId);
        Schema schema = edit.schema();
        Originals originals = Originals.of(edit, target, descendants);
        Ancestry ancestry = new Ancestry(edit, List.of(target.id()));
        ancestry.requireOutsideTrash(target.id());
        Map<UUID, UUID> copies =
                originals.all().stream().collect(Collectors.toMap(Original::id, one -> UUID.randomUUID()));

        DocumentRow top = copyOf(edit, originals.top(), copies);
        top.restricted |= ancestry.isRestricted(target.id());
        // Tried now, so that a wrong destination is refused at once.
        Placement.place(edit, top, parentId, originals.height());
        List<Variant> names = saveTop(edit, top, VersionRow.read(originals.top().draft()));
        top.parentId = null;
        top.persist();

        copyDescendants(edit, originals, copies);
        edit.settle();
        edit.release();

        edit.lockTree();
        requireSameSchema(schema, edit.schema(), originals);
        attach(edit, DocumentRow.findById(top.id), names, originals.height());
        return top.id;
    }

    /** Returns the original's names. */
    private static List<Variant> saveTop(Edit edit, DocumentRow top, Content original) {
        top.save(edit, DraftEdit.withFreeNames(original, top, edit), null);
        return original.variants();
    }

    private static void copyDescendants(Edit edit, Originals originals, Map<UUID, UUID> copies) {
        Growth growth = new Growth("document, document_version");
        for (List<Original> page : Pages.of(originals.descendants(), 200)) {
            Announcement announcement = new Announcement(edit, List.of());
            VersionRow.list("id in ?1", page.stream().map(Original::draft).toList());
            List<DocumentRow> made = new ArrayList<>();
            for (Original original : page) {
                DocumentRow copy = copyOf(edit, original, copies);
                copy.save(edit, VersionRow.read(original.draft()), null);
                made.add(copy);
            }
            made.forEach(copy -> copy.persist());
            announcement.announce("copied", made);
            edit.sql(connection -> growth.add(connection, page.size()));
            edit.release();
        }
    }

    private static DocumentRow copyOf(Edit edit, Original original, Map<UUID, UUID> copies) {
        DocumentRow copy = new DocumentRow();
        copy.id = requireNonNull(copies.get(original.id()));
        copy.contentTypeId = original.contentType();
        copy.createdAt = edit.now();
        copy.parentId = copies.get(original.parentId());
        copy.sortOrder = original.sortOrder();
        copy.restricted = original.restricted();
        return copy;
    }

    /** A change of the default language has labelled every draft but these copies. */
    private static void requireSameSchema(Schema before, Schema now, Originals originals) {
        if (!before.defaultCulture().equals(now.defaultCulture())) {
            throw new Rejection(
                    ProblemCode.CHANGED_MEANWHILE,
                    null,
                    "The default language was changed during the copying. Copy again.");
        }
        if (originals.all().stream()
                .map(Original::contentType)
                .distinct()
                .anyMatch(id -> kind(before, id) != kind(now, id))) {
            throw new Rejection(
                    ProblemCode.CHANGED_MEANWHILE, null, "A document type was changed during the copying. Copy again.");
        }
    }

    private static ContentType.@Nullable Kind kind(Schema schema, UUID id) {
        ContentType type = schema.contentType(id);
        return type == null ? null : type.kind();
    }

    private void attach(Edit edit, DocumentRow top, List<Variant> names, int height) {
        top.restricted |= new Ancestry(edit, List.of(target.id())).isRestricted(target.id());
        Placement.place(edit, top, parentId, height);
        Siblings siblings = new Siblings(edit, parentId);
        if (top.draftVariants().stream()
                .anyMatch(variant -> !siblings.freeName(top.id, variant.culture(), variant.name())
                        .equals(variant.name()))) {
            // A sibling has taken the name meanwhile.
            UUID misnamed = top.draftVersionId;
            Content draft = top.draft();
            Content original = new Content(names, draft.values(), draft.template());
            top.writeDraft(NewVersion.of(edit, top.type(edit), DraftEdit.withFreeNames(original, top, edit)));
            edit.update("delete from document_version where id = ?", misnamed);
        }
        new Announcement(edit, List.of()).announce("copied", top);
    }

    @Override
    public boolean isBulk() {
        return true;
    }
}
