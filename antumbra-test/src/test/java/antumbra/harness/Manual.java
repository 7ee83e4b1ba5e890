package antumbra.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages under docs, for tests that hold them to their word. */
public final class Manual {
    private Manual() {}

    public static String page(String name) {
        return Machine.unchecked(
                () -> Files.readString(Machine.REPOSITORY.resolve("docs").resolve(name)));
    }

    /** The first block of shell commands after a heading of the page on backups. */
    public static String commands(String heading) {
        Matcher block = Pattern.compile("(?s)# " + Pattern.quote(heading) + "\n.*?```sh\n(.*?)```")
                .matcher(page("how-to/backup-and-restore.md"));
        assertThat(block.find()).as(heading).isTrue();
        return block.group(1);
    }
}
