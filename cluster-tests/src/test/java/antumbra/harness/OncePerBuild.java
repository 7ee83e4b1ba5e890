package antumbra.harness;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.BooleanSupplier;

/** Work that the first of the tests' JVMs does for all of them. */
final class OncePerBuild {
    interface Work {
        void run() throws Exception;
    }

    private OncePerBuild() {}

    /** The others wait on a lock in the folder meanwhile. */
    static synchronized void make(Path folder, BooleanSupplier isDone, Work work) {
        Machine.unchecked(() -> {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(folder).resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                if (!isDone.getAsBoolean()) {
                    work.run();
                }
                return folder;
            }
        });
    }
}
