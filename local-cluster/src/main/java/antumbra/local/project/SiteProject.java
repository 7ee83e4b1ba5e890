package antumbra.local.project;

import static java.util.Objects.requireNonNull;

import antumbra.local.system.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** A site's project that is yet to be written. */
record SiteProject(Path folder, String javaPackage) {
    static final String TEMPLATE_PACKAGE = "com.example.site";

    private static final String WORD = "[a-z][a-z0-9_]*";
    private static final Set<String> RESERVED = Set.of(
            ("abstract assert boolean break byte case catch char class const continue default do double else enum extends"
                            + " false final finally float for goto if implements import instanceof int interface long native new null"
                            + " package private protected public return short static strictfp super switch synchronized this throw"
                            + " throws transient true try void volatile while")
                    .split(" ", -1));

    SiteProject {
        if (!javaPackage.matches(WORD + "(\\." + WORD + ")*")
                || Stream.of(javaPackage.split("\\.", -1)).anyMatch(RESERVED::contains)) {
            throw new Failure("--package must be a Java package in lower case, such as com.example.news, not '"
                    + javaPackage + "'.");
        }
        if (javaPackage.matches("(antumbra|java)(\\..*)?")) {
            throw new Failure("--package cannot begin with antumbra or java.");
        }
    }

    /** It overwrites nothing. A folder that holds only a new git repository counts as empty. */
    void writeFrom(Path template) {
        try {
            requireEmpty();
            try (Stream<Path> files = Files.walk(template)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    copy(file, template.relativize(file).toString());
                }
            }
            // Maven finds the project's top, and so its repository, by this folder.
            Files.writeString(place(".mvn/maven.config"), "--no-transfer-progress\n");
            Files.writeString(place(".gitignore"), "target/\n/.antumbra/\n");
        } catch (IOException failure) {
            throw new Failure("Cannot write the project to " + folder, failure);
        }
    }

    /** The folder's name, as far as Maven allows it in an artifact's. */
    String name() {
        String name = Normalizer.normalize(String.valueOf(folder.getFileName()), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "site" : name;
    }

    private void requireEmpty() throws IOException {
        try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
            if (present.anyMatch(entry -> !entry.endsWith(".git"))) {
                throw new Failure(folder + " is not empty. Name a new folder.");
            }
        }
    }

    private void copy(Path file, String path) throws IOException {
        if (path.startsWith("repository")) {
            Files.copy(file, place(path));
        } else {
            Files.writeString(
                    place(path.replace(TEMPLATE_PACKAGE.replace('.', '/'), javaPackage.replace('.', '/'))),
                    Files.readString(file)
                            .replace(TEMPLATE_PACKAGE, javaPackage)
                            .replace("@name@", name()));
        }
    }

    private Path place(String path) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(requireNonNull(file.getParent()));
        return file;
    }
}
