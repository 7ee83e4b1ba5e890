package antumbra.transfer.plan;

import antumbra.content.PropertyValue;
import antumbra.editors.ValueWalk;
import antumbra.media.MediaUrls;
import antumbra.model.Rejection;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.transfer.deploy.SchemaWriter;
import antumbra.transfer.export.Export;
import antumbra.transfer.export.Findings;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Notes what an export's content depends on, each with one file that does, and warns where that is amiss. */
final class Dependencies {
    /** The media files that are named by address alone. */
    final Map<String, String> files = new LinkedHashMap<>();

    private final Map<UUID, String> links = new LinkedHashMap<>();
    private final Set<String> checksums = new HashSet<>();
    private final Export export;
    private final TargetSite site;
    private final Schema schema;
    private final Findings findings;

    Dependencies(Export export, TargetSite site, Schema schema, Findings findings) {
        this.export = export;
        this.site = site;
        this.findings = findings;
        this.schema = schema;
    }

    void add(String file, DocumentContent.Read read) {
        List<PropertyValue> values = Stream.of(read.draft(), read.published())
                .filter(Objects::nonNull)
                .flatMap(content -> content.values().stream())
                .distinct()
                .toList();
        // With errors, the schema may lack a data type that the walk needs.
        if (!findings.hasErrors() && !read.exported().details().onlyIfAbsent()) {
            new ValueWalk(schema, site.editors(), null, new ValueWalk.Visitor() {
                        @Override
                        public void link(UUID target) {
                            links.putIfAbsent(target, file);
                        }

                        @Override
                        public void unreadable(String field, String cause) {
                            findings.warn(file, StoredValues.kept(field, cause));
                        }
                    })
                    .document(read.type(), values);
            MediaUrls.pathsIn(values).forEach(path -> files.putIfAbsent(path, file));
        }
        read.exported().details().checksums().forEach((id, checksum) -> {
            ContentType type = schema.contentType(id);
            if (type != null
                    && checksums.add(id + checksum)
                    && differs(type, checksum, read.exported().details().exact())) {
                findings.warn(
                        file,
                        "it was exported with another version of the type " + Rejection.quote(type.alias()) + ".");
            }
        });
    }

    /** Deploy's checksum can be compared only with that of an artifact which has been seen. */
    private boolean differs(ContentType type, String checksum, boolean exact) {
        String known = exact
                ? SchemaWriter.checksum(type)
                : export.artifacts.getOrDefault(type.id(), site.artifacts().get(type.id()));
        return known != null && !known.equalsIgnoreCase(checksum);
    }

    void warnOfDanglingLinks(Predicate<UUID> inExport) {
        links.keySet().removeIf(inExport);
        links.keySet().removeAll(site.documentsAmong(links.keySet().stream()));
        links.keySet().removeAll(site.mediaAmong(links.keySet().stream()).keySet());
        links.forEach((target, file) ->
                findings.warn(file, "it links to " + target + ", which is neither in the export nor on the site."));
    }
}
