package antumbra.store.documents;

import antumbra.content.Content;
import antumbra.content.PropertyValue;
import antumbra.editors.ContentLimits;
import antumbra.editors.ValueChecks;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.store.Edit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Content that is about to be stored or published, and how it stands to the limits. */
record NewVersion(Edit edit, ValueChecks checks, ContentType type, Content content, ValuesJson json) {
    static NewVersion of(Edit edit, ContentType type, Content content) {
        return of(edit, edit.checks(), type, content);
    }

    static NewVersion of(Edit edit, ValueChecks checks, ContentType type, Content content) {
        ValuesJson json = new ValuesJson(content.values());
        edit.makeRoom(json.size());
        return new NewVersion(edit, checks, type, content, json);
    }

    /** Refuses a draft that is stored already by its size alone, without reading it. */
    static void requirePublishableSize(Edit edit, DocumentRow document) {
        String excess = ContentLimits.excess(VersionRow.size(document.draftVersionId), ContentLimits.MAX_MEGABYTES);
        if (excess != null) {
            edit.pastLimit("values", tooLarge(document.name(), excess));
        }
    }

    void requireWithinLimits() {
        String excess = excess();
        if (excess != null) {
            edit.pastLimit("values", tooLarge(name(), excess));
        }
    }

    /** A draft that is past a limit already may be saved if it does not grow, so that it can be mended field by field. */
    void requireSavableOver(Content before, UUID beforeVersion) {
        String excess = excess();
        if (excess == null) {
            return;
        }
        long stored = VersionRow.size(beforeVersion);
        if (json.size() > stored || !isPastLimits(before, stored)) {
            edit.pastLimit(largestChange(before.values()), tooLarge(name(), excess));
        }
    }

    /** For content that only changes its form, which cannot be blamed for a limit that it had passed before. */
    void requireNoWorseThan(Content before, UUID beforeVersion) {
        String excess = excess();
        if (excess != null && !isPastLimits(before, VersionRow.size(beforeVersion))) {
            edit.pastLimit("values", tooLarge(name(), excess));
        }
    }

    Set<UUID> links() {
        edit.keepAlive();
        return checks.links(type, content.values());
    }

    private boolean isPastLimits(Content other, long bytes) {
        return ContentLimits.excess(bytes, ContentLimits.MAX_MEGABYTES) != null
                || of(edit, checks, type, other).excess() != null;
    }

    private @Nullable String excess() {
        String excess = ContentLimits.excess(json.size(), ContentLimits.MAX_MEGABYTES);
        if (excess == null) {
            excess = ContentLimits.excess(json.bytes(), edit::keepAlive);
        }
        return excess == null ? checks.excess(type, content.values()) : excess;
    }

    /** The page form then marks this field, and saves the others. */
    private String largestChange(List<PropertyValue> before) {
        return content.values().stream()
                .filter(value -> !before.contains(value))
                .max(Comparator.comparingLong(value -> new ValuesJson(List.of(value)).size()))
                .map(value -> "values." + value.alias())
                .orElse("values");
    }

    private String name() {
        return content.variants().stream()
                .findFirst()
                .map(variant -> variant.name())
                .orElse("");
    }

    private static String tooLarge(String name, String excess) {
        return "the page " + Rejection.quote(name) + " is too large: all its languages together hold " + excess + ".";
    }
}
