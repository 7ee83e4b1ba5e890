package antumbra.faults.agent;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A deliberate fault in a build, which the {@link Agent} patches in as the class loads. */
public enum Breakage {
    NONE("", ""),
    /** Every call of {@code force()} in the class is deleted. */
    JOURNAL_IS_NEVER_FORCED("antumbra/delivery/index/Journal", ""),
    /** The method returns true. */
    CACHE_IS_NEVER_OUTDATED("antumbra/delivery/site/Validity", "holdsIn"),
    /** The method returns false. */
    NOTHING_IS_PROTECTED("antumbra/delivery/site/SiteView", "isProtected");

    private final String type;
    private final String method;

    Breakage(String type, String method) {
        this.type = type;
        this.method = method;
    }

    void patch(ClassNode loaded) {
        if (loaded.name.equals(type)) {
            loaded.methods.forEach(this::patch);
        }
    }

    private void patch(MethodNode code) {
        if (this == JOURNAL_IS_NEVER_FORCED) {
            Agent.calls(code, "java/nio/channels/FileChannel", "force")
                    .forEach(call -> code.instructions.set(call, new InsnNode(Opcodes.POP2)));
        } else if (code.name.equals(method)) {
            code.instructions.clear();
            code.tryCatchBlocks.clear();
            code.localVariables = null;
            code.visitInsn(this == CACHE_IS_NEVER_OUTDATED ? Opcodes.ICONST_1 : Opcodes.ICONST_0);
            code.visitInsn(Opcodes.IRETURN);
        }
    }

    boolean concerns(String name) {
        return name.equals(type);
    }
}
