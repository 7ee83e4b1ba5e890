package antumbra.local.database;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import antumbra.local.system.Disk;
import antumbra.local.system.Failure;
import antumbra.local.system.Outcome;
import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The identity that PostgreSQL runs under. It refuses to run as root, so root needs a wrapper. Each wrapper replaces
 * itself with the program, so the pid that we see is the server's.
 */
final class Account {

    private static final int NOBODY = 65534;
    private static final Duration PROBE_LIMIT = Duration.ofSeconds(30);

    /**
     * Best first. In a user namespace root keeps its files but not its name or powers. Containers often forbid
     * namespaces; there the server becomes "nobody", keeping a capability only if it must pass a closed folder such
     * as /root.
     */
    private static final List<Account> FOR_ROOT = List.of(
            new Account(List.of("unshare", "--user"), false),
            nobody(),
            nobodyWith("dac_read_search"),
            nobodyWith("dac_override"));

    private final List<String> wrapper;
    private final boolean isNobody;

    private Account(List<String> wrapper, boolean isNobody) {
        this.wrapper = wrapper;
        this.isNobody = isNobody;
    }

    private static Account nobody(String... options) {
        List<String> wrapper =
                new ArrayList<>(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        wrapper.addAll(List.of(options));
        return new Account(wrapper, true);
    }

    private static Account nobodyWith(String capability) {
        // Without the secure bit, access(2) would ignore the capability.
        return nobody("--securebits=+no_setuid_fixup", "--inh-caps=+" + capability, "--ambient-caps=+" + capability);
    }

    /** The first account that can both enter the directory and run the server. */
    static Account ableToRun(Path postgres, Path directory) {
        if (!isRoot()) {
            Account self = new Account(List.of(), false);
            Outcome probe = self.probe(postgres, directory);
            if (!probe.succeeded()) {
                throw new Failure("The embedded PostgreSQL does not run here (" + probe.output()
                        + "). Name a database of your own with --jdbc-url.");
            }
            return self;
        }
        return FOR_ROOT.stream()
                .filter(account -> account.probe(postgres, directory).succeeded())
                .findFirst()
                .orElseThrow(() -> new Failure("PostgreSQL does not run as root, and neither unshare nor setpriv could"
                        + " start it as another user. Run this as an ordinary user, or give --jdbc-url."));
    }

    private static boolean isRoot() {
        // Java 17 also reports uid 0 for a user who is missing from the password file, but then gives no name.
        UnixSystem user = new UnixSystem();
        return user.getUid() == 0 && user.getUsername() != null;
    }

    private Outcome probe(Path postgres, Path directory) {
        String script = "cd \"$1\" && exec \"$2\" --version";
        return Outcome.of(
                command(List.of("/bin/sh", "-c", script, "sh", directory.toString(), postgres.toString())),
                PROBE_LIMIT);
    }

    /** The caller's PG* settings and locale are meant for other servers, so they are left out. */
    ProcessBuilder command(List<String> arguments) {
        List<String> wrapped = new ArrayList<>(wrapper);
        wrapped.addAll(arguments);
        ProcessBuilder command =
                new ProcessBuilder(wrapped).directory(Path.of("/").toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("PG"));
        command.environment().put("LC_ALL", "C");
        return command;
    }

    /** The server must own its files, and root's last start may have used another account. */
    void takeOver(Path root) throws IOException {
        Integer owner = isNobody ? NOBODY : 0;
        if (wrapper.isEmpty() || owner.equals(Files.getAttribute(root, "unix:uid"))) {
            return;
        }
        // The root comes last, so that an interrupted change is repeated.
        for (Path path : Disk.deepestFirst(root)) {
            Files.setAttribute(path, "unix:uid", owner, NOFOLLOW_LINKS);
            Files.setAttribute(path, "unix:gid", owner, NOFOLLOW_LINKS);
        }
    }
}
