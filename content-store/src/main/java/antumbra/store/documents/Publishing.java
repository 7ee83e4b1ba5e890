package antumbra.store.documents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.editors.BlockLanguages;
import antumbra.model.ProblemCode;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.Language;
import antumbra.schema.PropertyType;
import antumbra.store.Edit;
import antumbra.store.events.ContentPublished;
import antumbra.store.events.ContentPublishing;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Putting one locked document's draft live, and taking it down. The actions that do either share these rules. */
final class Publishing {
    private Publishing() {}

    /** Publishes the given languages of the draft, or all that it has. */
    static void publish(Edit edit, DocumentRow document, @Nullable List<String> cultures) {
        ContentType type = document.type(edit);
        NewVersion.requirePublishableSize(edit, document);
        Content draft = document.draft();
        Set<String> going = Cultures.resolve(edit.schema(), cultures, draft.variants());
        going.removeIf(culture -> edit.schema().culture(culture) == null);
        Content content = draft;
        if (type.variesByCulture()) {
            for (String culture : going) {
                if (Variant.pick(draft.variants(), true, culture, edit.schema().defaultCulture()) == null) {
                    throw Rejection.invalid(
                            "cultures", "the document " + document.id + " has no name in " + culture + " yet.");
                }
            }
            Content published = published(document, edit);
            content = over(
                    LanguageLabels.labelled(draft, type, edit.schema()),
                    published,
                    going,
                    edit.schema().properties(type));
            requireMandatoryLanguages(edit, document, content);
        } else if (draft.variants().size() > 1) {
            // The type has stopped varying. Its other languages are unseen, and must not go live unseen.
            String language = edit.schema().defaultCulture();
            Variant served = requireNonNull(Variant.pick(draft.variants(), false, language, language));
            content = draft.publishedOver(document.published(), Set.of(requireNonNullElse(served.culture(), language)));
        }
        // With the languages that stay live, it can be larger than the draft.
        NewVersion version = NewVersion.of(edit, type, content);
        version.requireWithinLimits();
        for (String culture :
                type.variesByCulture() ? going : Set.of(edit.schema().defaultCulture())) {
            edit.keepAlive();
            edit.checks()
                    .requirePublishable(
                            type,
                            content.values(),
                            culture,
                            "document " + document.id + (type.variesByCulture() ? ", in " + culture : ""));
        }
        edit.propose(new ContentPublishing(document.id, type, content, edit.actor()));

        // Nothing has been changed before this line, so a batch can pass over a document that was refused.
        document.writePublished(
                version,
                draft,
                variant -> !type.variesByCulture() || going.contains(variant.culture())
                        ? edit.now()
                        : document.lastPublished(variant));
        UUID id = document.id;
        edit.afterCommit(position -> new ContentPublished(
                id, type.alias(), type.variesByCulture() ? Set.copyOf(going) : Set.of(), edit.actor(), position));
    }

    /** Withdraws the given languages, or all. Without a mandatory language, nothing of the document stays live. */
    static void unpublish(Edit edit, DocumentRow document, @Nullable List<String> cultures) {
        Set<String> going = Cultures.resolve(edit.schema(), cultures, document.liveVariants());
        boolean whole = cultures == null
                || !document.type(edit).variesByCulture()
                || edit.schema().languages().stream()
                        .anyMatch(language -> language.mandatory() && going.contains(language.culture()));
        Content published = whole ? null : published(document, edit);
        if (published == null) {
            document.withdraw();
        } else {
            // No limit keeps anything from being withdrawn.
            document.writePublished(
                    NewVersion.of(edit, document.type(edit), published.only(culture -> !going.contains(culture))),
                    document.draft(),
                    document::lastPublished);
        }
    }

    /** A page beneath an unpublished one would have no address, so publishing it is refused as Umbraco does. */
    static void requirePublishedParent(Ancestry ancestry, UUID id) {
        requirePublishedParent(ancestry, id, Map.of());
    }

    /** @param changed whether each document that this action has already changed is now published */
    static void requirePublishedParent(Ancestry ancestry, UUID id, Map<UUID, Boolean> changed) {
        ancestry.requireOutsideTrash(id);
        ancestry.lineage(id).stream()
                .skip(1)
                .filter(ancestor -> !changed.getOrDefault(
                        ancestor.id(), !ancestor.variants().isEmpty()))
                .findFirst()
                .ifPresent(ancestor -> {
                    throw new Rejection(
                            ProblemCode.PARENT_NOT_PUBLISHED,
                            null,
                            "The document " + id + " lies beneath " + ancestor.id()
                                    + ", which is not published. Publish that first.");
                });
    }

    /** The draft's given languages over the others of the published version, also inside blocks that they share. */
    static Content over(Content draft, @Nullable Content published, Set<String> going, List<PropertyType> properties) {
        Content content = draft.publishedOver(published, going);
        List<PropertyValue> live = published == null ? List.of() : published.values();
        List<PropertyValue> values = content.values().stream()
                .map(value -> {
                    JsonNode before = live.stream()
                            .filter(old -> old.culture() == null
                                    && Objects.equals(old.segment(), value.segment())
                                    && isOneProperty(old.alias(), value.alias(), properties))
                            .map(PropertyValue::value)
                            .findFirst()
                            .orElse(NullNode.getInstance());
                    return value.culture() != null
                            ? value
                            : new PropertyValue(
                                    value.alias(),
                                    null,
                                    value.segment(),
                                    BlockLanguages.merge(value.value(), before, going));
                })
                .toList();
        return new Content(content.variants(), values, content.template());
    }

    private static boolean isOneProperty(String one, String other, List<PropertyType> properties) {
        return one.equals(other)
                || properties.stream().anyMatch(property -> property.answersTo(one) && property.answersTo(other));
    }

    private static @Nullable Content published(DocumentRow document, Edit edit) {
        Content published = document.published();
        return published == null ? null : LanguageLabels.labelled(published, document.type(edit), edit.schema());
    }

    private static void requireMandatoryLanguages(Edit edit, DocumentRow document, Content content) {
        for (Language language : edit.schema().languages()) {
            if (language.mandatory()
                    && content.variants().stream()
                            .noneMatch(variant -> language.culture().equals(variant.culture()))) {
                throw Rejection.invalid(
                        "cultures",
                        "the document " + document.id + " must be published in " + language.culture()
                                + ", which is mandatory.");
            }
        }
    }
}
