package antumbra.upgrading;

import antumbra.harness.Machine;
import antumbra.test.Http;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A folder of compatibility/releases: what one release made and answered. */
record Release(Path folder) {
    static final String NOTES = "release.json";
    static final String DATABASE = "database.sql";
    static final String EXPORT = "export.zip";
    static final String ANSWERS = "answers.jsonl";
    static final String SIGNATURES = "signatures.jar";

    /**
     * What a test must know, and no answer tells.
     *
     * @param draft a published page whose draft has another title
     * @param receiver where the webhook pointed while it was recorded
     */
    record Notes(String commit, UUID draft, String receiver, String webhookSecret) {}

    static List<Release> all() {
        return Machine.unchecked(() -> {
            try (Stream<Path> folders = Files.list(Machine.REPOSITORY.resolve("compatibility/releases"))) {
                return folders.filter(Files::isDirectory)
                        .sorted()
                        .map(Release::new)
                        .toList();
            }
        });
    }

    /** Its distribution, which is built from git the first time. */
    static Path build(String commit) {
        List<String> output = Machine.succeed(Machine.REPOSITORY.resolve("scripts/build-release"), commit)
                .lines()
                .toList();
        return Path.of(output.get(output.size() - 1));
    }

    String version() {
        return folder.getFileName().toString();
    }

    Notes notes() {
        return Machine.unchecked(() -> Http.JSON.readValue(folder.resolve(NOTES).toFile(), Notes.class));
    }

    byte[] export() {
        return Machine.unchecked(() -> Files.readAllBytes(folder.resolve(EXPORT)));
    }

    /** The dump, with its webhook pointing at the test's own receiver. */
    String database(String receiver) {
        return read(DATABASE, receiver);
    }

    /** In the order in which they were given, which matters: signing in changes the list of users. */
    List<Answer> answers(String receiver) {
        return read(ANSWERS, receiver)
                .lines()
                .map(line -> Machine.unchecked(() -> Http.JSON.readValue(line, Answer.class)))
                .toList();
    }

    private String read(String file, String receiver) {
        return Machine.unchecked(() -> Files.readString(folder.resolve(file))).replace(notes().receiver(), receiver);
    }

    @Override
    public String toString() {
        return version();
    }
}
