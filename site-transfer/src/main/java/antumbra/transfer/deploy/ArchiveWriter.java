package antumbra.transfer.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.content.SiteFile;
import antumbra.files.FileSource;
import antumbra.model.Json;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apiguardian.api.API;

/** Streams a zip in Deploy's layout. Until {@link #finish} it has no directory, so a cut one is never taken for whole. */
@API(status = API.Status.INTERNAL)
public final class ArchiveWriter {
    static final String MANIFEST = "antumbra-export.json";

    private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");
    private static final ObjectWriter PRETTY = Json.MAPPER
            .writer(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(LINES)
                    .withArrayIndenter(LINES))
            .with(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .withoutFeatures(JsonGenerator.Feature.AUTO_CLOSE_TARGET, JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);

    private final ZipOutputStream zip;

    public ArchiveWriter(OutputStream out) {
        zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
        zip.setLevel(Deflater.BEST_SPEED);
    }

    public void manifest(long position) {
        json(MANIFEST, Json.object().put("format", Artifact.FORMAT).put("position", position));
    }

    /** @param onlyIfAbsent whether it is there only because others need it */
    public void artifact(ObjectNode artifact, boolean onlyIfAbsent) {
        json(Udis.fileName(artifact.get("Udi").asText()), onlyIfAbsent ? artifact.put("OnlyIfAbsent", true) : artifact);
    }

    public void siteFile(SiteFile file) {
        entry(
                DeployReader.folderOf(file.kind()) + "/" + file.path(),
                FileSource.of(file.text().getBytes(UTF_8)));
    }

    public void mediaFile(String path, FileSource content) {
        try {
            entry("media-file/" + path, content);
        } catch (UncheckedIOException failure) {
            if (!(failure.getCause() instanceof NoSuchFileException)) {
                throw failure;
            }
            // Deleted since the snapshot, or lost by the store. An import of the zip warns of it.
            entry(
                    "missing/" + path + ".txt",
                    FileSource.of("The media store did not have this file.\n".getBytes(UTF_8)));
        }
    }

    public void finish() throws IOException {
        zip.finish();
        zip.flush();
    }

    private void json(String name, JsonNode json) {
        try {
            zip.putNextEntry(new ZipEntry(name));
            // Streamed, since one page can be large.
            PRETTY.writeValue(zip, json);
            zip.write('\n');
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot export " + name, failure);
        }
    }

    private void entry(String name, FileSource source) {
        try (InputStream content = source.open()) {
            zip.putNextEntry(new ZipEntry(name));
            content.transferTo(zip);
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot export " + name, failure);
        }
    }
}
