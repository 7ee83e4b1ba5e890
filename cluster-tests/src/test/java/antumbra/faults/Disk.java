package antumbra.faults;

import antumbra.faults.agent.Agent;
import antumbra.faults.agent.Breakage;
import antumbra.faults.agent.Forces;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** What can happen to a replica's files while it is down. */
final class Disk {
    private Disk() {}

    /** Has the replica run with the {@link Agent}, without which nobody knows what it has forced. */
    static Node watch(Node replica, Path folder, Breakage breakage) {
        return replica.set(
                "JAVA_TOOL_OPTIONS",
                "\"-javaagent:" + Machine.unchecked(() -> agentJar(folder)) + "=" + breakage + "," + forces(replica)
                        + "\"");
    }

    /**
     * As a power cut would: each file of the index goes back to the length at which it was last forced, or to somewhere
     * after that. The index only appends and truncates, so a length says all. Files keep their names.
     */
    static void loseUnforcedWrites(Node replica, Random random) {
        boolean torn = random.nextInt(3) == 0;
        Machine.unchecked(() -> {
            Map<String, Long> forced = Forces.read(forces(replica));
            Files.delete(forces(replica));
            try (Stream<Path> files = Files.walk(replica.dataFolder().resolve("index"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                        long safe = Math.min(channel.size(), forced.getOrDefault(Forces.key(file), 0L));
                        channel.truncate(torn ? random.nextLong(safe, channel.size() + 1) : safe);
                        Forces.note(forces(replica), file, channel.size());
                    }
                }
            }
            return replica;
        });
    }

    /** Deletes one file of the index, cuts it short or flips a bit in it. */
    static void damage(Node replica, int dice) {
        List<Path> files = replica.indexFiles();
        Path file = files.get(dice % files.size());
        Machine.unchecked(() -> {
            byte[] bytes = Files.readAllBytes(file);
            if (dice % 3 == 0 || bytes.length == 0) {
                Files.delete(file);
            } else if (dice % 3 == 1) {
                Files.write(file, Arrays.copyOf(bytes, dice % bytes.length));
            } else {
                bytes[dice % bytes.length] ^= 4;
                Files.write(file, bytes);
            }
            return replica;
        });
    }

    private static Path forces(Node replica) {
        return replica.dataFolder().resolveSibling("forces");
    }

    private static Path agentJar(Path folder) throws IOException, URISyntaxException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.putValue("Premain-Class", Agent.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(ClassReader.class, ClassNode.class)
                        .map(library -> library.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString())
                        .collect(Collectors.joining(" ")));
        Path jar = Files.createTempFile(folder, "agent", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> classes = Files.list(
                        Path.of(Agent.class.getResource("Agent.class").toURI()).getParent())) {
            for (Path file : classes.toList()) {
                out.putNextEntry(
                        new JarEntry(Agent.class.getPackageName().replace('.', '/') + "/" + file.getFileName()));
                Files.copy(file, out);
            }
        }
        return jar;
    }
}
