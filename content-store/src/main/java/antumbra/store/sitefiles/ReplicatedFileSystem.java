package antumbra.store.sitefiles;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.content.SiteFile;
import antumbra.files.FilePaths;
import antumbra.files.FileSource;
import antumbra.files.FileSystem;
import antumbra.files.StoredFile;
import antumbra.model.Texts;
import antumbra.store.Editorial;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The default home of one kind of site file: the database, where each write is an action with its instruction. */
record ReplicatedFileSystem(Editorial editorial, SiteFile.Kind kind) implements FileSystem {
    private static final String ACTOR = "file-system";

    @Override
    public void write(String path, FileSource source) throws IOException {
        FilePaths.check(path);
        try (InputStream content = source.open()) {
            editorial.perform(
                    ACTOR,
                    SiteFiles.save(
                            kind, path, Texts.decode(content.readNBytes((SiteFile.MAX_MEGABYTES << 21) + 4)), null));
        }
    }

    @Override
    public InputStream read(String path, long offset, long length) throws IOException {
        SiteFile file = find(path);
        if (file == null) {
            throw new NoSuchFileException(path);
        }
        byte[] bytes = file.text().getBytes(UTF_8);
        int start = (int) Math.min(offset, bytes.length);
        return new ByteArrayInputStream(bytes, start, (int) Math.min(length, bytes.length - start));
    }

    @Override
    public @Nullable StoredFile stat(String path) {
        SiteFile file = find(path);
        return file == null ? null : new StoredFile(path, file.text().getBytes(UTF_8).length, file.updateDate());
    }

    @Override
    public void delete(String path) {
        editorial.perform(ACTOR, SiteFiles.delete(kind, FilePaths.check(path)));
    }

    @Override
    public void list(String folder, Consumer<StoredFile> visitor) {
        String prefix = FilePaths.prefix(folder);
        editorial.read(reading -> SiteFiles.list(reading, kind)).stream()
                .filter(entry -> entry.path().startsWith(prefix))
                .forEach(entry -> visitor.accept(new StoredFile(entry.path(), entry.bytes(), entry.updateDate())));
    }

    private @Nullable SiteFile find(String path) {
        return editorial.read(reading -> SiteFiles.find(reading, kind, FilePaths.check(path)));
    }
}
