package antumbra.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Files beneath a folder, which every node must be able to reach. Links that lead out of it are not followed. */
@API(status = API.Status.INTERNAL)
public final class DiskFileSystem implements FileSystem {
    private static final String INCOMING = ".incoming";
    private static final Duration ABANDONED = Duration.ofDays(1);
    private static final int ATTEMPTS = 3;

    private final Path root;

    public DiskFileSystem(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    @Override
    public void write(String path, FileSource source) throws IOException {
        Path incoming = Files.createDirectories(root.resolve(INCOMING));
        Path file = locate(path);
        removeAbandoned(incoming);
        Path partial = incoming.resolve(UUID.randomUUID().toString());
        try {
            try (InputStream content = source.open();
                    FileChannel out =
                            FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.transferTo(Channels.newOutputStream(out));
                out.force(true);
            }
            move(partial, file);
        } finally {
            Files.deleteIfExists(partial);
        }
        for (Path folder = file.getParent(); folder != null && folder.startsWith(root); folder = folder.getParent()) {
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        }
    }

    private static void move(Path partial, Path file) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.createDirectories(requireNonNull(file.getParent()));
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (NoSuchFileException folderJustEmptied) {
                if (attempt == ATTEMPTS) {
                    throw folderJustEmptied;
                }
            }
        }
    }

    private static void removeAbandoned(Path incoming) throws IOException {
        try (Stream<Path> files = Files.list(incoming)) {
            for (Path file : files.toList()) {
                if (file.toFile().lastModified()
                        < Instant.now().minus(ABANDONED).toEpochMilli()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    @Override
    public InputStream read(String path, long offset, long length) throws IOException {
        if (stat(path) == null) {
            throw new NoSuchFileException(path);
        }
        FileChannel file = FileChannel.open(locate(path));
        long start = Math.min(offset, file.size());
        InputStream content = Channels.newInputStream(file.position(start));
        return new FileSource(Math.min(length, file.size() - start), () -> content).open();
    }

    @Override
    public @Nullable StoredFile stat(String path) throws IOException {
        try {
            return describe(path, Files.readAttributes(locate(path), BasicFileAttributes.class));
        } catch (NoSuchFileException absent) {
            return null;
        }
    }

    private static @Nullable StoredFile describe(String path, BasicFileAttributes file) {
        return file.isRegularFile()
                ? new StoredFile(path, file.size(), file.lastModifiedTime().toInstant())
                : null;
    }

    @Override
    public void delete(String path) throws IOException {
        Path file = locate(path);
        if (stat(path) != null && Files.deleteIfExists(file)) {
            Path folder = requireNonNull(file.getParent());
            // Deleting a folder fails while it holds anything.
            while (!folder.equals(root)
                    && !Files.isSymbolicLink(folder)
                    && folder.toFile().delete()) {
                folder = requireNonNull(folder.getParent());
            }
        }
    }

    @Override
    public void list(String folder, Consumer<StoredFile> visitor) throws IOException {
        String prefix = FilePaths.prefix(folder);
        Path top = folder.isEmpty() ? root : locate(folder);
        if (!Files.isDirectory(top)) {
            return;
        }
        URI base = top.toRealPath().toUri();
        Files.walkFileTree(top.toRealPath(), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                StoredFile found =
                        describe(prefix + base.relativize(file.toUri()).getPath(), attributes);
                if (found != null && FilePaths.fault(found.path()) == null) {
                    visitor.accept(found);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                return failure instanceof NoSuchFileException
                        ? FileVisitResult.CONTINUE
                        : super.visitFileFailed(file, failure);
            }
        });
    }

    /** By way of a URI, so that a name is UTF-8 on disk whatever the process's locale. */
    private Path locate(String path) throws IOException {
        String escaped = URLEncoder.encode(FilePaths.check(path), UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        Path file = Path.of(URI.create(root.toUri().toString().replaceFirst("/$", "") + "/" + escaped));
        Path existing = file;
        while (!existing.equals(root) && !Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        if (!existing.equals(root) && !existing.toRealPath().startsWith(root.toRealPath())) {
            throw new AccessDeniedException(path, null, "a link leads out of the store's root");
        }
        return file;
    }
}
