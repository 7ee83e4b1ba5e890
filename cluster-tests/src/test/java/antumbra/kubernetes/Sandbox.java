package antumbra.kubernetes;

import antumbra.harness.Machine;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Stands in for a container runtime, with a mount namespace: the Containerfile's copies and the pod's volumes at their
 * own paths, under the pod's user. This machine's system folders and Java take the place of the base image.
 */
final class Sandbox implements AutoCloseable {
    static final Path JAVA = Path.of(System.getProperty("java.home"));
    static final String PATH = "/opt/java:/usr/bin:/bin";

    /** Root can become the pod's user. Anyone else appears as that user, in a user namespace. */
    static final boolean PRIVILEGED = succeeds("unshare --mount --net chroot --userspec=1:1 / true");

    private final Workload workload;
    private final Path folder;
    private final Network network;
    private final Path root;
    private final StringBuilder script = new StringBuilder("set -eu\n");

    static boolean isAvailable() {
        return PRIVILEGED || succeeds("unshare --user --map-root-user --mount --net true");
    }

    Sandbox(String podName, Workload workload, Path folder, Network network) throws IOException {
        this.network = network;
        this.workload = workload;
        this.folder = folder;
        root = folder.resolve("root");
        copyImage();
        offerJava();
        add("mount", "--bind", root, root);
        mountSystem();
        Files.writeString(inside("/etc/hosts"), network.hosts(podName));
        Files.writeString(inside("/etc/nsswitch.conf"), "hosts: files\n");
        add("hostname", podName);
        mountVolumes();
        if (workload.container().at("/securityContext/readOnlyRootFilesystem").asBoolean()) {
            makeReadOnly(root);
        }
        script.append("exec \"$@\"\n");
    }

    /** Each step replaces itself with the next, so the process that starts is the one that runs the command. */
    List<String> command(Map<String, String> environment, List<String> command) {
        String user = workload.pod().at("/securityContext/runAsUser").asText();
        String group = workload.pod().at("/securityContext/runAsGroup").asText();
        List<String> words = new ArrayList<>(network.entry());
        words.addAll(List.of("unshare", "--mount", "--uts"));
        words.addAll(List.of("sh", "-c", script.toString(), "sh"));
        words.addAll(List.of("unshare", "--root=" + root, "--wd=" + Containerfile.workingDirectory()));
        words.addAll(
                PRIVILEGED
                        ? List.of("setpriv", "--reuid=" + user, "--regid=" + group, "--clear-groups")
                        : List.of("--user", "--map-user=" + user, "--map-group=" + group, "setpriv"));
        words.addAll(List.of("--no-new-privs", "env", "-i"));
        environment.forEach((name, value) -> words.add(name + "=" + value));
        words.addAll(command);
        return words;
    }

    private void copyImage() throws IOException {
        for (Containerfile.Copy copy : Containerfile.copies()) {
            Path target = inside(copy.target());
            Files.createDirectories(target.getParent());
            Machine.succeed(
                    "cp", "-R", Machine.INSTALLATION.resolve(workload.service()).resolve(copy.source()), target);
            if (PRIVILEGED) {
                Machine.succeed("chown", "-R", copy.owner(), target);
            }
        }
    }

    /** Without the optimising compiler, which on a small machine only slows a start. */
    private void offerJava() throws IOException {
        Path java = Files.createDirectories(inside("/opt/java")).resolve("java");
        Files.writeString(java, "#!/bin/sh\nexec '" + JAVA + "/bin/java' -XX:TieredStopAtLevel=1 \"$@\"\n");
        Machine.succeed("chmod", "755", java);
    }

    private void mountSystem() throws IOException {
        for (String name : List.of("/usr", "/bin", "/lib", "/lib64")) {
            Path system = Path.of(name);
            if (Files.isSymbolicLink(system)) {
                Files.createSymbolicLink(inside(name), Files.readSymbolicLink(system));
            } else if (Files.exists(system)) {
                mountReadOnly(system);
            }
        }
        if (!JAVA.startsWith("/usr")) {
            mountReadOnly(JAVA);
        }
        try (Stream<Path> entries = Files.list(Path.of("/etc"))) {
            for (Path entry : entries.filter(Sandbox::isNeeded).toList()) {
                mountReadOnly(entry);
            }
        }
        mount(
                Certificate.TRUST_STORE,
                JAVA.resolve("lib/security/cacerts").toRealPath().toString());
        for (String name : List.of("/proc", "/dev/null", "/dev/random", "/dev/urandom")) {
            mount(Path.of(name), name);
        }
    }

    private static boolean isNeeded(Path inEtc) {
        return inEtc.getFileName().toString().matches("java.*|ld\\.so\\.cache|ssl|pki");
    }

    private void mountVolumes() throws IOException {
        for (JsonNode mount : workload.container().get("volumeMounts")) {
            Path volume = Files.createDirectories(
                    folder.resolve("volumes").resolve(mount.get("name").asText()));
            Machine.succeed("chmod", "777", volume);
            Path target = mount(volume, mount.get("mountPath").asText());
            if (mount.path("readOnly").asBoolean()) {
                makeReadOnly(target);
            }
        }
    }

    private void mountReadOnly(Path source) throws IOException {
        makeReadOnly(mount(source, source.toString()));
    }

    private Path mount(Path source, String path) throws IOException {
        Path target = inside(path);
        Files.createDirectories(Files.isDirectory(source) ? target : target.getParent());
        if (!Files.isDirectory(source)) {
            Files.createFile(target);
        }
        add("mount", "--rbind", source, target);
        return target;
    }

    private void makeReadOnly(Path target) {
        add("mount", "-o", "remount,bind,ro", target);
    }

    private Path inside(String path) {
        return root.resolve(path.substring(1));
    }

    private void add(Object... words) {
        for (Object word : words) {
            script.append('\'').append(word.toString().replace("'", "'\\''")).append("' ");
        }
        script.append('\n');
    }

    private static boolean succeeds(String command) {
        return Machine.run("sh", "-c", command).exit() == 0;
    }

    /** The mounts were the namespace's alone, so this reaches only the copies. */
    @Override
    public void close() {
        Machine.delete(root);
        Machine.delete(folder.resolve("volumes"));
    }
}
