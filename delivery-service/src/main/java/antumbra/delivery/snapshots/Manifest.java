package antumbra.delivery.snapshots;

import static java.util.Objects.requireNonNull;

import antumbra.delivery.index.Checkpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a snapshot holds. It is stored last, so a snapshot that has one is complete.
 *
 * @param node the replica that made it
 * @param requests how often an admin had asked for a snapshot when this one was begun
 */
record Manifest(String format, String node, Checkpoint checkpoint, int items, long requests, List<Part> parts) {
    /** Small enough for one time limit to suit every call, and for a few to be in memory at once. */
    static final int PART_BYTES = 8 << 20;

    /** A stretch of one of the index's files, stored as a file of its own. */
    record Part(String file, long offset, int length) {}

    Manifest {
        requireNonNull(format, "format");
        requireNonNull(node, "node");
        requireNonNull(checkpoint, "checkpoint");
        parts = List.copyOf(parts);
    }

    static List<Part> partsOf(List<Path> files) throws IOException {
        List<Part> parts = new ArrayList<>();
        for (Path file : files) {
            long size = Files.size(file);
            for (long at = 0; at < size; at += PART_BYTES) {
                parts.add(new Part(file.getFileName().toString(), at, (int) Math.min(PART_BYTES, size - at)));
            }
        }
        return parts;
    }

    long position() {
        return checkpoint.cursor().position();
    }

    long bytes() {
        return parts.stream().mapToLong(Part::length).sum();
    }
}
