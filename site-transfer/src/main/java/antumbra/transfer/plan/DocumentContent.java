package antumbra.transfer.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.media.Media;
import antumbra.model.Rejection;
import antumbra.routing.UrlSegments;
import antumbra.schema.ContentType;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.transfer.export.DocumentSource;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.ExportedType;
import antumbra.transfer.export.Findings;
import antumbra.transfer.migrators.ValueMigration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an exported document's or media item's names and values into content of the site's schema. */
record DocumentContent(SchemaPlan plan, TargetSite site) {
    /** A document as it will be stored. */
    record Read(
            ExportedDocument exported,
            ContentType type,
            Content draft,
            @Nullable Content published) {}

    /** Null if the source is no document. */
    @Nullable
    ExportedDocument migrated(DocumentSource source, Findings findings) {
        ExportedDocument document = source.read(findings);
        return document == null || document.details().exact()
                ? document
                : site.migrators().migrate(document, migration(source.file(), findings));
    }

    /** Null if its type is unknown. */
    @Nullable
    Read read(String file, ExportedDocument document, boolean media, Findings findings) {
        Schema schema = plan.result();
        ExportedType.Reference named = document.contentType();
        ContentType type = named.id() != null
                ? schema.contentType(named.id())
                : media ? schema.mediaType(named.alias()) : schema.documentType(named.alias());
        if (type == null || (type.kind() == ContentType.Kind.MEDIA) != media) {
            findings.error(
                    file,
                    "the " + (media ? "media" : "document") + " type " + named
                            + " is neither in the export nor on the site.");
            return null;
        }
        if (type.kind() == ContentType.Kind.ELEMENT) {
            findings.warn(file, "the document's type " + named + " is an element type.");
        }

        FileMigration migration = migration(file, findings);
        Map<String, String> editors = document.details().editors();
        StoredValues stored = new StoredValues(
                migration,
                document.details().exact()
                        ? null
                        : new ValueMigration(
                                site.migrators().properties(),
                                migration,
                                (owner, property) -> editors.getOrDefault(
                                        owner.id().equals(type.id())
                                                ? property.alias()
                                                : owner.alias() + "." + property.alias(),
                                        plan.exportedEditor(property.dataType()))));
        ExportedDocument.Version live = requireNonNullElse(document.published(), document.draft());
        if ("".equals(live.template()) && type.allowedTemplates().size() > 1) {
            findings.omit("choices of template that the export does not name; these pages get their type's default");
        }
        List<PropertyValue> values = values(document.draft(), type, media, stored);
        Content draft = content(document, document.draft(), type, values, migration);
        Content published = document.published() == null
                ? draft
                : content(
                        document,
                        live,
                        type,
                        live.values().equals(document.draft().values()) ? values : values(live, type, media, stored),
                        migration);
        // An invariant name speaks for the default language.
        Set<String> cultures = live.names().stream()
                .filter(ExportedDocument.Name::published)
                .map(name -> requireNonNullElse(culture(name.culture()), schema.defaultCulture()))
                .collect(Collectors.toSet());
        return new Read(
                document,
                type,
                draft,
                cultures.isEmpty()
                        ? null
                        : document.details().exact() ? published : published.only(cultures::contains));
    }

    private FileMigration migration(String file, Findings findings) {
        return new FileMigration(plan.result(), site.editors(), file, findings);
    }

    private static List<PropertyValue> values(
            ExportedDocument.Version version, ContentType type, boolean media, StoredValues stored) {
        Set<PropertyValue> values = new TreeSet<>(PropertyValue.ORDER);
        for (ExportedDocument.Value value : version.values()) {
            PropertyValue read = media && Media.isFileFact(value.alias())
                    ? null
                    : stored.read(type, value, culture(value.culture()));
            if (read != null && !values.add(read)) {
                stored.file()
                        .findings()
                        .error(
                                stored.file().file(),
                                value.alias() + ": there are two values for the same language and segment.");
            }
        }
        return List.copyOf(values);
    }

    private Content content(
            ExportedDocument document,
            ExportedDocument.Version version,
            ContentType type,
            List<PropertyValue> values,
            FileMigration file) {
        List<Variant> variants = new ArrayList<>();
        for (ExportedDocument.Name name : version.names()) {
            String culture = culture(name.culture());
            String segment = name.urlSegment();
            if (segment == null || segment.contains("/")) {
                segment = site.segments()
                        .segment(
                                UrlSegments.source(file.schema(), type, culture, name.name(), values),
                                document.place().id());
            }
            variants.add(new Variant(culture, name.name(), segment, name.updateDate()));
        }
        Content content = new Content(
                variants, values, "".equals(version.template()) ? type.defaultTemplate() : version.template());
        checkCultures(content, document.details().exact(), file);
        return content;
    }

    /** Antumbra's own export also holds what was written in a language that has since been removed. */
    private static void checkCultures(Content content, boolean exact, FileMigration file) {
        if (content.variants().stream().map(Variant::culture).distinct().count()
                < content.variants().size()) {
            file.findings().error(file.file(), "there are two names for the same language.");
        }
        Stream.concat(
                        content.variants().stream().map(Variant::culture),
                        content.values().stream().map(PropertyValue::culture))
                .filter(culture -> !exact && culture != null && file.schema().culture(culture) == null)
                .distinct()
                .forEach(culture -> file.findings()
                        .error(
                                file.file(),
                                "the language " + Rejection.quote(requireNonNull(culture))
                                        + " is neither in the export nor on the site."));
    }

    private static @Nullable String culture(@Nullable String code) {
        return code == null ? null : requireNonNullElse(Language.canonical(code), code);
    }
}
