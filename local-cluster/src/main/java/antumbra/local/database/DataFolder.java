package antumbra.local.database;

import antumbra.local.system.Disk;
import antumbra.local.system.Failure;
import antumbra.local.system.Outcome;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;

/** PostgreSQL's data folder: made on first use, and put in order before each start. */
record DataFolder(Path path) {

    private static final Duration INITDB_LIMIT = Duration.ofMinutes(2);
    private static final String DRAFT_PREFIX = "initdb-";

    void prepare(Path bin, Account account, String username, String password) throws IOException {
        if (!Files.exists(path)) {
            create(bin, account, username, password);
        }
        account.takeOver(path);
        // A copy of the folder usually has a wider mode, which the server refuses.
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        removeStaleLock();
    }

    /** Builds the folder under another name, so that an interrupted first start leaves no half-made database. */
    private void create(Path bin, Account account, String username, String password) throws IOException {
        try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(path.getParent(), DRAFT_PREFIX + "*")) {
            abandoned.forEach(Disk::delete);
        }
        Path draft = Files.createTempDirectory(path.getParent(), DRAFT_PREFIX);
        try {
            Disk.writePrivately(draft.resolve("password"), password + "\n");
            account.takeOver(draft);
            List<String> initdb = List.of(
                    bin.resolve("initdb").toString(),
                    "--pgdata=" + draft.resolve("data"),
                    "--username=" + username,
                    "--pwfile=" + draft.resolve("password"),
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    // The built-in provider sorts alike on every system, so indexes survive an upgrade or a move.
                    "--locale=C",
                    "--locale-provider=builtin",
                    "--builtin-locale=C.UTF-8",
                    "--data-checksums",
                    "--no-instructions");
            Outcome outcome = Outcome.of(account.command(initdb), INITDB_LIMIT);
            if (!outcome.succeeded()) {
                throw new Failure("Cannot create a database in " + path + ". initdb said:\n" + outcome.output());
            }
            Disk.rename(draft.resolve("data"), path);
        } finally {
            Disk.delete(draft);
        }
    }

    /**
     * The server clears a lock whose process is gone, but not one whose pid is now a zombie's or another program's,
     * as is usual after a container restarts.
     */
    private void removeStaleLock() throws IOException {
        Path lock = path.resolve("postmaster.pid");
        if (!Files.exists(lock)) {
            return;
        }
        String pid = Files.readString(lock).lines().findFirst().orElse("");
        boolean stale = !pid.matches("-?\\d{1,10}")
                || ProcessHandle.of(Math.abs(Long.parseLong(pid)))
                        .map(holder -> !holder.info().commandLine().orElse("").contains("postgres"))
                        .orElse(false);
        if (stale) {
            Files.delete(lock);
        }
    }
}
