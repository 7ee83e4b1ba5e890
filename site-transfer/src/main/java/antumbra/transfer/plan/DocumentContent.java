package antumbra.transfer.plan;

import static java.util.Objects.requireNonNullElse;

import antumbra.content.Content;
import antumbra.content.PropertyValue;
import antumbra.content.Variant;
import antumbra.editors.PropertyEditors;
import antumbra.model.Rejection;
import antumbra.routing.UrlSegmentProvider;
import antumbra.routing.UrlSegments;
import antumbra.schema.ContentType;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.transfer.export.ExportedDocument;
import antumbra.transfer.export.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an exported document's names and values into content of the site's schema. */
record DocumentContent(Schema schema, PropertyEditors editors, UrlSegmentProvider segments) {
    @Nullable
    ContentType type(ExportedDocument document) {
        return schema.documentType(document.contentType());
    }

    void check(String file, ExportedDocument document, Findings findings) {
        ContentType type = type(document);
        String alias = Rejection.quote(document.contentType());
        if (type == null) {
            findings.error(file, "the document type " + alias + " is neither in the export nor on the site.");
            return;
        }
        if (type.kind() == ContentType.Kind.ELEMENT) {
            findings.warn(file, "the document's type " + alias + " is an element type.");
        }
        checkCultures(file, document, findings);
        draft(file, document, type, findings);
    }

    Content draft(String file, ExportedDocument document, ContentType type, Findings findings) {
        Set<PropertyValue> values = new TreeSet<>(PropertyValue.ORDER);
        StoredValues stored = new StoredValues(schema, editors, file, findings);
        for (ExportedDocument.Value value : document.values()) {
            PropertyValue read = stored.read(type, value, culture(value.culture()));
            if (read != null && !values.add(read)) {
                findings.error(file, value.alias() + ": there are two values for the same language and segment.");
            }
        }
        List<PropertyValue> all = List.copyOf(values);
        List<Variant> variants = new ArrayList<>();
        for (ExportedDocument.Name name : document.names()) {
            String culture = culture(name.culture());
            String source = UrlSegments.source(schema, type, culture, name.name(), all);
            variants.add(new Variant(
                    culture,
                    name.name(),
                    segments.segment(source, document.place().id()),
                    document.updateDate()));
        }
        return new Content(variants, all, document.template());
    }

    /** Null if no language is published. An invariant name speaks for the default language. */
    @Nullable
    Content published(ExportedDocument document, Content draft) {
        Set<String> cultures = document.names().stream()
                .filter(ExportedDocument.Name::published)
                .map(name -> requireNonNullElse(culture(name.culture()), schema.defaultCulture()))
                .collect(Collectors.toSet());
        return cultures.isEmpty() ? null : draft.only(cultures::contains);
    }

    private void checkCultures(String file, ExportedDocument document, Findings findings) {
        List<String> named = document.names().stream()
                .flatMap(name -> Stream.ofNullable(culture(name.culture())))
                .toList();
        if (Set.copyOf(named).size() < named.size()) {
            findings.error(file, "there are two names for the same language.");
        }
        Stream.concat(
                        named.stream(),
                        document.values().stream().flatMap(value -> Stream.ofNullable(culture(value.culture()))))
                .distinct()
                .filter(culture -> schema.culture(culture) == null)
                .forEach(culture -> findings.error(
                        file,
                        "the language " + Rejection.quote(culture) + " is neither in the export nor on the site."));
    }

    private static @Nullable String culture(@Nullable String code) {
        return code == null ? null : requireNonNullElse(Language.canonical(code), code);
    }
}
