package antumbra.local.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.local.system.Disk;
import antumbra.local.system.Failure;
import antumbra.local.system.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Keeps the schema as a folder of .uda files.")
public final class SchemaCommand {
    private static final Pattern SCHEMA_FILE =
            Pattern.compile("(?:language|data-type|document-type|media-type)__[\\w-]+\\.uda");

    @Spec
    private CommandSpec spec;

    @Command(
            name = "write",
            description = "Writes the site's schema to a folder, and removes the files of items that are gone.")
    void write(@Parameters(paramLabel = "DIR") Path folder, @Mixin ClusterOptions cluster) {
        Map<String, byte[]> files = download(cluster.connect());
        try {
            Files.createDirectories(folder);
            for (String name : namesIn(folder)) {
                if (!files.containsKey(name)) {
                    Files.delete(folder.resolve(name));
                }
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            throw new Failure("Cannot write to " + folder, e);
        }
        spec.commandLine().getOut().println("Wrote " + files.size() + " files to " + folder + ".");
    }

    @Command(
            name = "diff",
            description = "Shows how a folder differs from the site's schema, and exits with 1 if it does.")
    int diff(@Parameters(paramLabel = "DIR") Path folder, @Mixin ClusterOptions cluster) {
        ManagementApi api = cluster.connect();
        ImportReport report = SiteImport.run(api, folder, "?only=schema&dryRun=true", step -> {});
        report.printFindings(spec.commandLine(), folder.toString());
        List<String> lines = new ArrayList<>(report.changes());
        Set<String> names = namesIn(folder);
        download(api).forEach((name, bytes) -> {
            if (!names.contains(name)) {
                lines.add("only on the site: "
                        + Json.parse(new String(bytes, UTF_8)).path("Name").asText() + " (" + name + ")");
            }
        });
        (lines.isEmpty() ? List.of("The folder and the site have the same schema.") : lines)
                .forEach(spec.commandLine().getOut()::println);
        return lines.isEmpty() ? 0 : 1;
    }

    @Command(name = "apply", description = "Creates and changes what a folder has. It deletes nothing.")
    void apply(@Parameters(paramLabel = "DIR") Path folder, @Mixin ClusterOptions cluster) {
        SiteImport.run(cluster.connect(), folder, "?only=schema", step -> {})
                .print(spec.commandLine(), folder.toString(), false);
    }

    private static Set<String> namesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(SCHEMA_FILE.asMatchPredicate())
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new Failure("Cannot read " + folder, e);
        }
    }

    private static Map<String, byte[]> download(ManagementApi api) {
        Map<String, byte[]> files = new TreeMap<>();
        try {
            Path file = Files.createTempFile("antumbra-schema-", ".zip");
            try {
                api.export("?content=false&files=false", file);
                try (ZipFile zip = new ZipFile(file.toFile())) {
                    for (ZipEntry entry : Collections.list(zip.entries())) {
                        if (SCHEMA_FILE.matcher(entry.getName()).matches()) {
                            files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                        }
                    }
                }
            } finally {
                Disk.delete(file);
            }
        } catch (IOException e) {
            throw new Failure("Cannot read the site's schema", e);
        }
        return files;
    }
}
