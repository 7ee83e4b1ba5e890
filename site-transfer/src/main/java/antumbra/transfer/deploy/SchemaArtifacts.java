package antumbra.transfer.deploy;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.DictionaryItem;
import antumbra.content.Outline;
import antumbra.model.Rejection;
import antumbra.routing.Redirect;
import antumbra.schema.DataType;
import antumbra.schema.Language;
import antumbra.store.documents.Switch;
import antumbra.store.replication.ItemKind;
import antumbra.store.schedules.Release;
import antumbra.store.sites.SiteSetting;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.Sourced;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads every artifact that is not a document or a media item. */
final class SchemaArtifacts {
    private static final int MAX_FOLDERS = 50;

    private final List<Artifact> artifacts;
    private final Map<UUID, String> known;
    private final Map<UUID, Artifact> containers = new HashMap<>();

    /** @param known gets the templates' aliases and the types' checksums */
    SchemaArtifacts(List<Artifact> artifacts, Map<UUID, String> known) {
        this.artifacts = artifacts;
        this.known = known;
    }

    void addTo(Export export) {
        for (Artifact artifact : artifacts) {
            UUID id = Udis.id(artifact.text("Udi"));
            if (id != null && artifact.entity().endsWith("-container")) {
                containers.put(id, artifact);
            } else if (id != null && artifact.entity().equals("template")) {
                export.artifacts.put(id, artifact.text("Alias", "Name"));
            } else if (id != null && !artifact.isExact() && artifact.entity().matches("(?:document|media)-type")) {
                export.artifacts.put(id, Artifact.checksum(artifact.json()));
            }
        }
        known.putAll(export.artifacts);
        for (Artifact artifact : artifacts) {
            try {
                add(artifact, export);
            } catch (Rejection unfit) {
                artifact.findings().error(unfit);
            } catch (IllegalArgumentException unreadable) {
                artifact.error(String.valueOf(unreadable.getMessage()));
            }
        }
    }

    private void add(Artifact artifact, Export export) {
        String file = artifact.file();
        switch (artifact.entity()) {
            case "language" -> {
                Language language = artifact.language(
                        artifact.text("IsoCode", "Alias"),
                        artifact.text("Name"),
                        artifact.flag("IsDefault"),
                        artifact.flag("IsMandatory"),
                        artifact.optional("FallbackLanguageIsoCode", "FallbackIsoCode"));
                if (language != null) {
                    export.languages.add(new Sourced<>(file, language));
                    mark(artifact, language.id(), export);
                }
            }
            case "data-type" -> {
                export.dataTypes.add(new Sourced<>(
                        file,
                        new DataType(
                                artifact.key(),
                                artifact.name("Name", artifact.text("Name")),
                                artifact.name("EditorAlias", artifact.text("EditorAlias")),
                                artifact.optional("EditorUiAlias"),
                                folder(artifact),
                                artifact.configuration("Configuration", artifact.member("Configuration")))));
                mark(artifact, artifact.key(), export);
            }
            case "document-type", "media-type" -> {
                export.contentTypes.add(new Sourced<>(file, new TypeArtifact(artifact, known).read(folder(artifact))));
                mark(artifact, artifact.key(), export);
            }
            case "dictionary-item" -> export.dictionary.add(new Sourced<>(file, dictionaryItem(artifact)));
            case "redirect" -> export.redirects.add(new Sourced<>(file, redirect(artifact)));
            case "release" -> export.releases.add(new Sourced<>(file, release(artifact)));
            case "website", "crawler-policy" ->
                export.settings.add(SiteSetting.read(
                        ItemKind.of(artifact.entity()),
                        SiteSetting.ALL_SITES.equals(Udis.id(artifact.text("Udi")))
                                ? SiteSetting.ALL_SITES
                                : artifact.key(),
                        artifact.member("Settings")));
            case "template" -> artifact.findings().omit("Razor templates, whose aliases are kept");
            // Their files are read from the archive's folders.
            case "template-file", "partial-view", "stylesheet", "script" -> {}
            default -> {
                if (!artifact.entity().endsWith("-container")) {
                    artifact.findings().omit(artifact.entity().replace('-', ' ') + "s");
                }
            }
        }
    }

    private static void mark(Artifact artifact, UUID id, Export export) {
        if (artifact.isExact()) {
            export.exact.add(id);
        }
        if (artifact.flag("OnlyIfAbsent")) {
            export.onlyIfAbsent.add(id);
        }
    }

    private @Nullable String folder(Artifact artifact) {
        Deque<String> names = new ArrayDeque<>();
        for (Artifact at = containers.get(artifact.reference("Parent"));
                at != null && names.size() < MAX_FOLDERS;
                at = containers.get(at.reference("Parent"))) {
            names.addFirst(at.text("Name"));
        }
        return names.isEmpty() ? artifact.optional("Folder") : String.join("/", names);
    }

    private static DictionaryItem dictionaryItem(Artifact artifact) {
        Map<String, String> translations = new TreeMap<>();
        artifact.list("Translations")
                .forEach(text -> translations.put(text.text("LanguageIsoCode"), text.text("Value")));
        return new DictionaryItem(artifact.name("ItemKey", artifact.text("ItemKey", "Name")), translations);
    }

    private static Redirect redirect(Artifact artifact) {
        UUID document = artifact.reference("Document");
        if (document == null || artifact.text("Segment").isEmpty()) {
            throw Rejection.invalid(artifact.file(), "a redirect needs a Document and a Segment.");
        }
        return new Redirect(
                artifact.key(),
                requireNonNullElse(artifact.reference("Parent"), Outline.NO_PARENT),
                artifact.text("Segment"),
                artifact.optional("Culture"),
                document,
                artifact.optional("Path"),
                requireNonNullElse(artifact.date("CreateDate"), Instant.EPOCH));
    }

    private static Release release(Artifact artifact) {
        Instant due = artifact.date("Date");
        String failure = artifact.optional("Failure");
        List<Switch> items = artifact.list("Items").stream()
                .map(item -> new Switch(
                        item.key(),
                        Switch.Direction.of(item.text("Action")),
                        item.member("Cultures").isArray() ? item.texts("Cultures") : null))
                .toList();
        return new Release(
                artifact.key(),
                artifact.name("Name", artifact.text("Name")),
                due == null ? "draft" : failure == null ? "scheduled" : "failed",
                due,
                artifact.optional("Zone"),
                null,
                failure,
                items);
    }
}
