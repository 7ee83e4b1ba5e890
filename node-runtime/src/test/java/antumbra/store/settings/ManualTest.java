package antumbra.store.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    /** A table of settings has their defaults, and may head its first column with the start of their names. */
    private static final Pattern HEAD = Pattern.compile("\\| (?:Setting|`(antumbra\\.[^`]*)`) \\| Default \\|.*");

    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    @Test
    void everySettingInTheManualsTablesIsDeclared() throws IOException {
        List<String> documented = new ArrayList<>();
        try (Stream<Path> pages = Files.walk(Path.of("../docs"))) {
            for (Path page :
                    pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                documented.addAll(settingsOf(page));
            }
        }

        assertThat(documented)
                .filteredOn(name -> name.startsWith("antumbra.") && !name.endsWith("*"))
                .as("declare each in META-INF/antumbra-settings")
                .hasSizeGreaterThan(60)
                .isSubsetOf(Setting.declared().stream().map(Setting::name).toList());
    }

    private static List<String> settingsOf(Path page) throws IOException {
        List<String> names = new ArrayList<>();
        String prefix = null;
        for (String line : Files.readAllLines(page)) {
            Matcher head = HEAD.matcher(line);
            if (head.matches()) {
                prefix = head.group(1) == null ? "" : head.group(1);
            } else if (!line.startsWith("|")) {
                prefix = null;
            } else if (prefix != null) {
                String name = "";
                for (Matcher code = CODE.matcher(line.split("\\|")[1]); code.find(); ) {
                    boolean sibling = code.group(1).startsWith(".");
                    name = (sibling ? name.substring(0, name.lastIndexOf('.')) : prefix) + code.group(1);
                    names.add(name.replace("NAME", "*"));
                }
            }
        }
        return names;
    }
}
