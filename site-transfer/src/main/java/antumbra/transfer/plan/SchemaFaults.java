package antumbra.transfer.plan;

import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.DataType;
import antumbra.schema.Language;
import antumbra.schema.Schema;
import antumbra.schema.SchemaRules;
import antumbra.transfer.export.Findings;
import antumbra.transfer.export.Sourced;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Traces what {@link SchemaRules} finds in a whole schema back to the files that cause it. */
final class SchemaFaults {
    private SchemaFaults() {}

    static void report(
            Schema schema,
            Collection<Sourced<Language>> languages,
            List<Sourced<ContentType>> types,
            String location,
            Findings findings) {
        List<Rejection> faults = SchemaRules.faults(schema);
        if (faults.isEmpty()) {
            return;
        }
        checkLanguages(schema, languages, findings);
        checkTypes(schema, types, findings);
        if (!findings.hasErrors()) {
            faults.forEach(fault -> findings.error(location, fault.getMessage()));
        }
    }

    private static void checkLanguages(Schema schema, Collection<Sourced<Language>> languages, Findings findings) {
        long defaults = schema.languages().stream().filter(Language::isDefault).count();
        for (Sourced<Language> sourced : languages) {
            Language language = sourced.item();
            if (defaults == 0 || (defaults > 1 && language.isDefault())) {
                findings.error(
                        sourced.file(), "exactly one language must be the default, but " + defaults + " would be.");
            }
            String fallback = language.fallback();
            if (fallback != null && (schema.language(fallback) == null || fallback.equals(language.culture()))) {
                findings.error(
                        sourced.file(),
                        "the fallback " + Rejection.quote(fallback)
                                + " is not another language of the export or the site.");
            }
        }
    }

    /** Checks each type alone with its compositions, simplest first, so a fault goes to the type that brings it in. */
    private static void checkTypes(Schema schema, List<Sourced<ContentType>> types, Findings findings) {
        Set<String> reported = new HashSet<>();
        List<Sourced<List<ContentType>>> composed = types.stream()
                .map(type -> new Sourced<>(type.file(), schema.composed(type.item())))
                .sorted(Comparator.comparingInt(parts -> parts.item().size()))
                .toList();
        for (Sourced<List<ContentType>> parts : composed) {
            List<DataType> dataTypes = parts.item().stream()
                    .flatMap(part -> part.properties().stream())
                    .flatMap(property -> Stream.ofNullable(schema.dataType(property.dataType())))
                    .toList();
            for (Rejection fault : SchemaRules.faults(new Schema(parts.item(), dataTypes, List.of(), List.of()))) {
                if (reported.add(fault.getMessage())) {
                    findings.error(parts.file(), fault.getMessage());
                }
            }
        }
    }
}
