package antumbra.faults.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A Java agent for the fault run's replicas. It sends their calls that force a file through {@link Forces}. */
public final class Agent implements ClassFileTransformer {
    /** The code that writes the index's folder. What any other code forces there counts as not forced. */
    private static final List<String> WATCHED = List.of(
            "antumbra/delivery/index/",
            "antumbra/delivery/replica/",
            "antumbra/delivery/snapshots/",
            "org/apache/lucene/util/IOUtils");

    private static final String CHANNEL = "java/nio/channels/FileChannel";

    private final Breakage breakage;

    private Agent(Breakage breakage) {
        this.breakage = breakage;
    }

    /** @param options a {@link Breakage}, a comma, and the file in which to note what is forced */
    public static void premain(String options, Instrumentation instrumentation) {
        String[] parts = options.split(",", 2);
        Forces.noteIn(Path.of(parts[1]));
        instrumentation.addTransformer(new Agent(Breakage.valueOf(parts[0])));
    }

    @Override
    public byte[] transform(
            ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
        if (name == null || !(isWatched(name) || breakage.concerns(name))) {
            return null;
        }
        ClassNode loaded = new ClassNode();
        new ClassReader(bytes).accept(loaded, 0);
        breakage.patch(loaded);
        for (MethodNode code : loaded.methods) {
            calls(code, CHANNEL, "open").forEach(Agent::divert);
            calls(code, CHANNEL, "force").forEach(Agent::divert);
            calls(code, "java/nio/file/Files", "write").stream()
                    .filter(call -> call.desc.contains("[B"))
                    .forEach(Agent::divert);
        }
        ClassWriter patched = new ClassWriter(0);
        loaded.accept(patched);
        return patched.toByteArray();
    }

    /** It runs while the JDK loads its own classes, so it uses none that may be yet to load. */
    private static boolean isWatched(String name) {
        for (int i = 0; i < WATCHED.size(); i++) {
            if (name.startsWith(WATCHED.get(i))) {
                return true;
            }
        }
        return false;
    }

    static List<MethodInsnNode> calls(MethodNode code, String owner, String method) {
        return Stream.of(code.instructions.toArray())
                .filter(MethodInsnNode.class::isInstance)
                .map(MethodInsnNode.class::cast)
                .filter(call -> call.owner.equals(owner) && call.name.equals(method))
                .toList();
    }

    private static void divert(MethodInsnNode call) {
        if (call.getOpcode() != Opcodes.INVOKESTATIC) {
            call.desc = "(L" + call.owner + ";" + call.desc.substring(1);
            call.setOpcode(Opcodes.INVOKESTATIC);
        }
        call.owner = Type.getInternalName(Forces.class);
    }
}
