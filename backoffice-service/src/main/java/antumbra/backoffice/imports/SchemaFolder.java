package antumbra.backoffice.imports;

import antumbra.backoffice.http.Spool;
import antumbra.cluster.ThisNode;
import antumbra.model.Rejection;
import antumbra.settings.Explained;
import antumbra.transfer.Archive;
import antumbra.transfer.ImportFailed;
import antumbra.transfer.ImportOptions;
import antumbra.transfer.ImportReport;
import antumbra.transfer.Progress;
import antumbra.transfer.SiteImport;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Applies a folder of schema files when the backoffice starts, before it is ready. */
@Singleton
public final class SchemaFolder {
    private static final Logger LOG = Logger.getLogger(SchemaFolder.class);
    private static final String SETTING = "antumbra.schema-folder";

    private final @Nullable Path folder;
    private final SiteImport importer;
    private final Path temporary;

    SchemaFolder(
            @Explained("A folder of schema files to apply at each start.") @ConfigProperty(name = SETTING)
                    Optional<Path> folder,
            SiteImport importer,
            ThisNode node) {
        this.folder = folder.orElse(null);
        this.importer = importer;
        temporary = node.temporaryDirectory();
        if (this.folder != null && !Files.isDirectory(this.folder)) {
            throw new io.quarkus.runtime.configuration.ConfigurationException(
                    SETTING + ": there is no folder " + this.folder + ".");
        }
    }

    /** Returns false, having said why, if the folder has errors. */
    public boolean apply() throws IOException {
        if (folder == null) {
            return true;
        }
        try (Spool zip = new Spool(Files.createTempFile(Files.createDirectories(temporary), "schema-", ".zip"))) {
            pack(folder, zip.file());
            try (Archive archive = Archive.open(zip.file())) {
                ImportReport report = importer.run(
                        archive,
                        new ImportOptions(false, Set.of(ImportOptions.Part.SCHEMA), false),
                        "schema-folder",
                        new Progress(),
                        (edit, outcome) -> {});
                report.warnings().forEach(LOG::warn);
                LOG.infof(
                        "Applied %s: %d items created or changed",
                        folder, report.changes().size());
                return true;
            }
        } catch (ImportFailed failed) {
            LOG.errorf("%s cannot be applied: %s", SETTING, String.join(" ", failed.errors()));
        } catch (Rejection refused) {
            LOG.errorf("%s cannot be applied: %s", SETTING, refused.getMessage());
        }
        return false;
    }

    private static void pack(Path folder, Path zip) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
    }
}
