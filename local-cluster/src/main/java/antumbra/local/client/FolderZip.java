package antumbra.local.client;

import antumbra.local.system.Failure;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs an export's folder, file by file, so that its size does not matter to the heap. */
final class FolderZip {

    private FolderZip() {}

    static void write(Path folder, Path zip) throws IOException {
        List<Path> files = filesIn(folder, zip);
        if (files.isEmpty()) {
            throw new Failure(folder + " holds no files to import.");
        }
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            for (Path file : files) {
                out.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
    }

    /** Exports often live in a repository, whose history is no part of the site. */
    private static List<Path> filesIn(Path folder, Path zip) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile)
                    .filter(file -> !folder.relativize(file).startsWith(".git"))
                    .filter(file -> !file.endsWith(zip.getFileName()))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
