package antumbra.transfer;

import static java.util.Objects.requireNonNull;

import antumbra.content.SiteFile;
import antumbra.media.MediaFile;
import antumbra.model.Rejection;
import antumbra.queue.InstructionQueue;
import antumbra.schema.Schema;
import antumbra.store.Editorial;
import antumbra.store.Reading;
import antumbra.store.dictionary.DictionaryItems;
import antumbra.store.documents.DocumentExport;
import antumbra.store.documents.DocumentQueries;
import antumbra.store.documents.Redirects;
import antumbra.store.media.MediaFileManager;
import antumbra.store.media.MediaImport;
import antumbra.store.schedules.Release;
import antumbra.store.sitefiles.SiteFiles;
import antumbra.store.sites.SiteSetting;
import antumbra.transfer.deploy.ArchiveWriter;
import antumbra.transfer.deploy.ContentWriter;
import antumbra.transfer.deploy.SchemaWriter;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Streams a site, or a part of it, as of one position. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class SiteExport {

    private final Editorial editorial;
    private final MediaFileManager files;

    SiteExport(Editorial editorial, MediaFileManager files) {
        this.editorial = editorial;
        this.files = files;
    }

    /** Refuses now what {@link #write} would refuse only once an answer has begun. */
    public void check(ExportOptions options) {
        UUID item = options.item();
        if (item != null
                && editorial.read(reading -> !new DocumentQueries(reading).exists(item)
                        && MediaImport.withoutValues(reading, List.of(item)).isEmpty())) {
            throw Rejection.notFound("document or media item", item);
        }
    }

    /** Returns the position. It leaves the stream open. */
    public long write(ExportOptions options, OutputStream out) throws IOException {
        ArchiveWriter archive = new ArchiveWriter(out);
        List<MediaFile> binaries = new ArrayList<>();
        long position = editorial.readInBulk(reading -> {
            long head = reading.sql(InstructionQueue::head);
            archive.manifest(head);
            Selection selection = options.item() == null
                    ? null
                    : new Selection(
                            reading,
                            options.item(),
                            options.descendants(),
                            options.territory().asCaller());
            if (options.schema()) {
                writeSchema(reading.schema(), selection, archive);
            }
            if (options.content()) {
                writeDocuments(reading, selection, options.domains(), archive);
                writeMedia(reading, selection, archive, binaries);
            }
            if (options.files()) {
                for (SiteFile.Kind kind : SiteFile.Kind.values()) {
                    SiteFiles.list(reading, kind)
                            .forEach(entry ->
                                    archive.siteFile(requireNonNull(SiteFiles.find(reading, kind, entry.path()))));
                }
            }
            return head;
        });
        // What a key holds never changes, so the snapshot need not stay open for the files.
        binaries.stream()
                .filter(file -> options.mediaFiles() && file.key() != null)
                .forEach(file -> archive.mediaFile(file.path(), files.source(file)));
        archive.finish();
        return position;
    }

    private static void writeSchema(Schema schema, @Nullable Selection selection, ArchiveWriter archive) {
        Predicate<UUID> wanted = id -> selection == null || selection.schemaItems.contains(id);
        Stream.of(
                        schema.languages().stream().map(SchemaWriter::of),
                        schema.dataTypes().stream()
                                .filter(type -> wanted.test(type.id()))
                                .map(SchemaWriter::of),
                        schema.contentTypes().stream()
                                .filter(type -> wanted.test(type.id()))
                                .map(SchemaWriter::of))
                .flatMap(artifacts -> artifacts)
                .forEach(artifact -> archive.artifact(artifact, selection != null));
    }

    private static void writeDocuments(
            Reading reading, @Nullable Selection selection, boolean domains, ArchiveWriter archive) {
        ContentWriter writer = new ContentWriter(reading.schema(), reading.editors());
        DocumentExport source = new DocumentExport(reading);
        Predicate<UUID> chosen = id -> selection == null || !selection.documents.getOrDefault(id, true);
        source.forEach(
                selection == null ? source.all() : List.copyOf(selection.documents.keySet()),
                document -> archive.artifact(
                        writer.of(document, domains && chosen.test(document.id())), !chosen.test(document.id())));
        Redirects.all(reading).stream()
                .filter(redirect -> chosen.test(redirect.document()))
                .forEach(redirect -> archive.artifact(ContentWriter.of(redirect), false));
        if (selection == null) {
            SiteSetting.editable(reading).forEach(setting -> archive.artifact(ContentWriter.of(setting), false));
            DictionaryItems.list(reading, 0, Integer.MAX_VALUE)
                    .items()
                    .forEach(item -> archive.artifact(ContentWriter.of(item), false));
            Release.pending(reading).forEach(release -> archive.artifact(ContentWriter.of(release), false));
        }
    }

    private static void writeMedia(
            Reading reading, @Nullable Selection selection, ArchiveWriter archive, List<MediaFile> binaries) {
        ContentWriter writer = new ContentWriter(reading.schema(), reading.editors());
        MediaImport.forEach(reading, selection == null ? MediaImport.all(reading) : selection.media.keySet(), media -> {
            archive.artifact(writer.of(media), selection != null && selection.media.getOrDefault(media.id(), true));
            Stream.ofNullable(media.file()).forEach(binaries::add);
        });
    }
}
