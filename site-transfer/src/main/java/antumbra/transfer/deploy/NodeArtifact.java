package antumbra.transfer.deploy;

import static java.util.Objects.requireNonNullElse;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.store.documents.ScheduleEntry;
import antumbra.transfer.export.DocumentSource;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.ExportedDomain;
import antumbra.transfer.export.ExportedType;
import antumbra.transfer.export.Findings;
import antumbra.transfer.migrators.JsonMigrator;
import antumbra.transfer.zip.ZippedFile;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A document's or a media item's artifact. */
record NodeArtifact(ZippedFile zipped, Iterable<JsonMigrator> migrators, Map<UUID, String> known)
        implements DocumentSource {
    /** No real file with variants has been seen, so any sign that an alias cannot hold is taken to introduce a culture. */
    private static final Pattern PROPERTY_KEY =
            Pattern.compile("([\\p{L}\\p{N}_-]+)(?:[^\\p{L}\\p{N}_-]([\\w-]*)(?:[^\\w-](.*))?)?");

    @Override
    public String file() {
        return zipped.path();
    }

    @Override
    public long size() {
        return zipped.size();
    }

    @Override
    public @Nullable ExportedDocument read(Findings findings) {
        Artifact artifact = Artifact.read(zipped, migrators, findings);
        try {
            return artifact == null ? null : read(artifact);
        } catch (Rejection unfit) {
            findings.error(unfit);
            return null;
        }
    }

    private ExportedDocument read(Artifact artifact) {
        Instant created = requireNonNullElse(artifact.date("CreateDate"), Instant.EPOCH);
        boolean trashed = artifact.flag("Trashed");
        UUID parent = artifact.reference("Parent");
        ExportedDocument.Place place = new ExportedDocument.Place(
                artifact.key(),
                trashed ? null : parent,
                artifact.text("SortOrder").isEmpty() ? null : artifact.sortOrder(artifact.text("SortOrder")),
                trashed,
                trashed ? parent : null);
        Artifact live = artifact.child("PublishedVersion");
        Artifact edited = Stream.of("DraftVersion", "UnpublishedVersion")
                .map(artifact::child)
                .filter(version -> version.json().isObject())
                .findFirst()
                .orElse(live.json().isObject() ? live : artifact);
        if (artifact.entity().equals("document")
                && !edited.member("Properties").isObject()
                && !live.json().isObject()) {
            artifact.warn("no version of the document was found, so it is imported without values.");
        }

        ExportedDocument.Version draft = version(
                edited,
                names(
                        artifact,
                        "CultureInfos",
                        artifact.text("Name", "PublishedName"),
                        edited,
                        created,
                        culture -> false));
        List<String> liveCultures = artifact.texts("PublishedCultures");
        ExportedDocument.Version published = !live.json().isObject()
                ? null
                : version(
                        live,
                        names(
                                artifact,
                                artifact.list("PublishedCultureInfos").isEmpty()
                                        ? "CultureInfos"
                                        : "PublishedCultureInfos",
                                artifact.text("PublishedName", "Name"),
                                live,
                                created,
                                culture -> culture.isEmpty()
                                        || liveCultures.isEmpty()
                                        || liveCultures.stream().anyMatch(culture::equalsIgnoreCase)));
        return new ExportedDocument(
                place,
                new ExportedType.Reference(artifact.reference("ContentType"), ""),
                created,
                draft,
                published,
                details(artifact));
    }

    private static List<ExportedDocument.Name> names(
            Artifact artifact,
            String member,
            String name,
            Artifact version,
            Instant created,
            Predicate<String> published) {
        Instant updated = requireNonNullElse(version.date("UpdateDate"), created);
        List<ExportedDocument.Name> variants = artifact.list(member).stream()
                .map(info -> new ExportedDocument.Name(
                        info.optional("Culture", "IsoCode", "Key"),
                        artifact.isExact() && !info.text("Name").isEmpty()
                                ? info.text("Name")
                                : info.name(member, info.text("Name")),
                        info.optional("UrlSegment"),
                        requireNonNullElse(info.date("Date"), updated),
                        published.test(info.text("Culture", "IsoCode", "Key"))))
                .toList();
        return variants.isEmpty()
                ? List.of(new ExportedDocument.Name(
                        null,
                        artifact.isExact() && !name.isEmpty() ? name : artifact.name("Name", name),
                        version.optional("UrlSegment"),
                        updated,
                        published.test("")))
                : variants;
    }

    private ExportedDocument.Version version(Artifact version, List<ExportedDocument.Name> names) {
        List<ExportedDocument.Value> values = new ArrayList<>();
        for (Map.Entry<String, JsonNode> property : version.member("Properties").properties()) {
            Matcher key = PROPERTY_KEY.matcher(property.getKey());
            if (!key.matches()) {
                version.expected("Properties", "a property's alias", property.getKey());
            } else if (!Json.isBlank(property.getValue())) {
                values.add(new ExportedDocument.Value(
                        key.group(1), present(key.group(2)), present(key.group(3)), property.getValue(), false));
            }
        }
        version.list("Values").stream()
                .filter(value -> !value.member("Value").isMissingNode())
                .forEach(value -> values.add(new ExportedDocument.Value(
                        value.text("Alias"),
                        value.optional("Culture"),
                        value.optional("Segment"),
                        value.member("Value"),
                        true)));
        UUID template = version.reference("Template");
        return new ExportedDocument.Version(
                names, values, template == null ? version.optional("TemplateAlias") : known.getOrDefault(template, ""));
    }

    private static ExportedDocument.Details details(Artifact artifact) {
        Map<String, String> editors = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        artifact.member("PropertyEditorAliases")
                .properties()
                .forEach(
                        editor -> editors.put(editor.getKey(), editor.getValue().asText()));
        Map<UUID, String> checksums = new HashMap<>();
        for (Artifact dependency : artifact.list("Dependencies")) {
            UUID id = Udis.id(dependency.text("Udi"));
            if (id != null
                    && dependency.entity().matches("(?:document|media)-type")
                    && dependency.optional("Checksum") != null) {
                checksums.put(id, dependency.text("Checksum"));
            }
        }
        List<ScheduleEntry> schedule = artifact.list("Schedule").stream()
                .flatMap(entry -> Stream.ofNullable(entry.scheduleEntry(
                        entry.text("Culture"),
                        entry.text("Action"),
                        entry.text("Date"),
                        entry.optional("Zone"),
                        entry.optional("Failure"))))
                .toList();
        List<ExportedDomain> domains = artifact.list("Domains").stream()
                .map(domain -> new ExportedDomain(
                        domain.text("DomainName", "Name"),
                        domain.text("LanguageIsoCode", "Culture"),
                        artifact.key(),
                        domain.sortOrder(domain.text("SortOrder"))))
                .toList();
        Boolean restricted = !artifact.list("PublicAccessRules").isEmpty()
                ? Boolean.TRUE
                : artifact.isExact() ? Boolean.FALSE : null;
        return new ExportedDocument.Details(
                restricted, schedule, domains, editors, checksums, artifact.isExact(), artifact.flag("OnlyIfAbsent"));
    }

    private static @Nullable String present(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }
}
