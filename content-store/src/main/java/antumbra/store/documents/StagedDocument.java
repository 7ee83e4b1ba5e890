package antumbra.store.documents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.editors.ValueChecks;
import antumbra.model.Json;
import antumbra.store.Edit;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A document whose versions are stored but unseen: all that is needed to switch it on, without its values. */
record StagedDocument(
        ImportedDocument place,
        boolean isNew,
        String name,
        List<String> nameKeys,
        UUID draftVersion,
        @Nullable UUID publishedVersion,
        String publishedVariants) {
    private static final Content NOTHING = new Content(List.of(), List.of(), null);

    /** Writes those of its versions that the row does not have already. */
    static StagedDocument of(
            Edit edit, ImportedDocument document, @Nullable DocumentRow row, UUID staging, ValueChecks checks) {
        Function<Content, UUID> write = content -> {
            NewVersion version = NewVersion.of(
                    edit, checks, requireNonNull(checks.schema().contentType(document.contentType())), content);
            version.requireWithinLimits();
            return VersionRow.write(document.id(), version, staging);
        };
        Content draft = document.draft();
        Content published = document.published();
        UUID draftVersion = row != null && row.draft().saysTheSameAs(draft) ? row.draftVersionId : write.apply(draft);
        UUID publishedVersion = published == null
                ? null
                : published.equals(draft) || published.saysTheSameAs(draft) ? draftVersion : write.apply(published);
        return new StagedDocument(
                new ImportedDocument(
                        document.id(),
                        document.parentId(),
                        document.contentType(),
                        document.sortOrder(),
                        document.trashed(),
                        document.restricted(),
                        document.createDate(),
                        NOTHING,
                        null,
                        document.schedule()),
                row == null,
                draft.variants().get(0).name(),
                List.of(DocumentRow.nameKeys(draft)),
                draftVersion,
                publishedVersion,
                Json.write(published == null ? List.of() : published.variants()));
    }

    void applyTo(DocumentRow row, Instant now) {
        row.id = place.id();
        row.knownName = name;
        row.contentTypeId = place.contentType();
        row.createdAt = place.createDate().truncatedTo(ChronoUnit.MICROS);
        row.parentId = place.trashed() ? null : place.parentId();
        row.trashedFrom = place.trashed() ? place.parentId() : null;
        row.trashedAt = place.trashed() ? requireNonNullElse(row.trashedAt, now) : null;
        row.restricted = requireNonNullElse(place.restricted(), row.restricted);
        row.nameKeys = nameKeys.toArray(String[]::new);
        row.draftVersionId = draftVersion;
        row.publishedVersionId = publishedVersion;
        row.publishedVariants = publishedVariants;
    }
}
