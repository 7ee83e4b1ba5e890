package antumbra.local.up;

import antumbra.local.system.ChildProcess;
import antumbra.local.system.Log;
import antumbra.local.system.Signal;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Starts a node's JVM. Secrets travel in the environment, since anyone can read a command line. */
record NodeLauncher(
        Installation installation, DataDirectory directory, DatabaseLogin database, Secrets secrets, URI siteUrl) {

    /** Ctrl-C reaches the terminal's whole process group. The nodes ignore it, and wait to be stopped in order. */
    private static final List<String> IGNORING_SIGINT = List.of("/bin/sh", "-c", "trap '' INT; exec \"$@\"", "sh");

    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");
    private static final Pattern HEAP_OPTION = Pattern.compile("-Xm[sx]|-XX:MaxHeapSize|-XX:MaxRAM");

    ChildProcess launch(Node node, Log log) {
        List<String> arguments = new ArrayList<>(IGNORING_SIGINT);
        arguments.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        arguments.addAll(javaOptions(node, System.getenv().getOrDefault("ANTUMBRA_JAVA_OPTS", "")));
        arguments.addAll(List.of("-jar", installation.jarOf(node).toString()));
        // Not the caller's folder, where Quarkus would read some other project's .env file.
        ProcessBuilder command =
                new ProcessBuilder(arguments).directory(directory.root().toFile());
        configure(node, command.environment());
        return ChildProcess.start(command, Signal.TERM, log);
    }

    /** The user's options come last and so win. If they size the heap at all, we leave it to them. */
    static List<String> javaOptions(Node node, String extra) {
        List<String> options = new ArrayList<>(List.of("-XX:+ExitOnOutOfMemoryError"));
        if (!HEAP_OPTION.matcher(extra).find()) {
            options.add(node.isBackoffice() ? "-Xmx1g" : "-Xmx512m");
        }
        WORD.matcher(extra).results().forEach(word -> options.add(word.group().replaceAll("([\"'])(.*?)\\1", "$2")));
        return options;
    }

    private void configure(Node node, Map<String, String> environment) {
        environment.keySet().removeIf(name -> name.matches("ANTUMBRA_(JDBC_.*|TOKEN|ADMIN_TOKEN)"));
        environment.put("QUARKUS_HTTP_HOST", Layout.HOST);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(node.port()));
        environment.put("QUARKUS_MANAGEMENT_HOST", Layout.HOST);
        environment.put("QUARKUS_MANAGEMENT_PORT", String.valueOf(node.managementPort()));
        environment.put("QUARKUS_DATASOURCE_JDBC_URL", database.url());
        environment.put("QUARKUS_DATASOURCE_USERNAME", database.username());
        environment.put("QUARKUS_DATASOURCE_PASSWORD", database.password());
        environment.put("ANTUMBRA_NODE_NAME", node.name());
        environment.put("ANTUMBRA_DATA_DIRECTORY", directory.folderOf(node).toString());
        if (node.isBackoffice()) {
            environment.put("ANTUMBRA_ADMIN_TOKEN", secrets.adminToken());
            environment.putIfAbsent("ANTUMBRA_BACKOFFICE_SITE_URL", siteUrl.toString());
        } else {
            environment.remove("ANTUMBRA_ADMIN_PASSWORD");
        }
    }
}
