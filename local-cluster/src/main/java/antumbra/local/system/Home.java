package antumbra.local.system;

import java.nio.file.Files;
import java.nio.file.Path;

/** The unpacked distribution that this command runs from. */
public final class Home {
    private Home() {}

    public static Path folder() {
        String home = System.getProperty("antumbra.home");
        if (home == null) {
            throw new Failure("The property antumbra.home is not set. Start this command through bin/antumbra.");
        }
        return Path.of(home).toAbsolutePath();
    }

    /** A part of an installation, which must be there. */
    public static Path existing(Path part) {
        if (!Files.exists(part)) {
            throw new Failure("The installation is incomplete: " + part + " is missing.");
        }
        return part;
    }
}
