package antumbra.project;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import antumbra.model.ProblemCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the generated files to the code. With {@code -Dgenerate}, as from {@code make generate}, it writes them. */
class GeneratedFilesTest {
    private static final String NOTICE = "Written by `make generate` from %s. Do not edit it.";
    private static final List<TypedSetting> SETTINGS = TypedSetting.all();

    @Test
    void theListOfSettings() throws IOException {
        assertThat(SETTINGS).extracting(TypedSetting::name).doesNotHaveDuplicates();
        StringBuilder list = new StringBuilder("# " + NOTICE.formatted("the typed configuration") + "\n");
        for (TypedSetting setting : SETTINGS) {
            String stricter = setting.about().acceptsOnReplica();
            list.append(
                    stricter.isEmpty()
                            ? line(setting, setting.service(), setting.accepts())
                            : line(setting, "backoffice", setting.accepts()) + line(setting, "delivery", stricter));
        }
        check("node-runtime/src/main/resources/META-INF/antumbra-settings", list.toString());
    }

    @Test
    void thePageOfSettings() throws IOException {
        StringBuilder page = new StringBuilder("""
                <!-- %s -->
                # Settings

                Give a setting as a system property, or as an environment variable in upper case with `_` for `.` and `-`. `NAME`
                stands for a name that you choose. A setting that both services read should be the same on every node, unless it
                describes the node itself. [The check of settings](settings-check.md) explains the types.
                """.formatted(NOTICE.formatted("the typed configuration")));
        SETTINGS.stream()
                .collect(Collectors.groupingBy(GeneratedFilesTest::group, TreeMap::new, Collectors.toList()))
                .forEach((group, settings) -> {
                    page.append("\n## %s\n\n| Setting | Default | Type | Read by | Meaning |\n|---|---|---|---|---|\n"
                            .formatted(group));
                    settings.forEach(setting -> page.append(row(
                            "`" + setting.name().replace("*", "NAME") + "`",
                            shownDefault(setting),
                            setting.accepts().replace("|", " or "),
                            setting.service().replace("delivery", "replicas"),
                            setting.about().value())));
                });
        check("docs/reference/settings.md", page.toString());
    }

    @Test
    void thePageOfProblemCodes() throws IOException {
        StringBuilder page = new StringBuilder("""
                <!-- %s -->
                # Problem codes

                Both services, and the balancer of `antumbra up`, refuse a request with RFC 9457 problem details:

                ```json
                {"type": "about:blank", "title": "Conflict", "status": 409, "code": "in-trash", "detail": "…"}
                ```

                A program should go by `code`. A released code keeps its spelling and its status, while `detail` is for people and can
                change. A later release can add codes, also for a case that has a general one today, so treat an unknown code by its
                status. The management API adds `field` where one field, header or file is at fault.

                | Code | Status | Meaning |
                |---|---|---|
                """.formatted(NOTICE.formatted("ProblemCode")));
        Stream.of(ProblemCode.values())
                .forEach(code -> page.append(row("`" + code + "`", "" + code.status(), code.meaning())));
        check("docs/reference/problem-codes.md", page.toString());
    }

    private static String line(TypedSetting setting, String service, String type) {
        return "%-46s %-11s %-9s %s"
                        .formatted(setting.name(), service, type, setting.presence())
                        .strip() + "\n";
    }

    private static String group(TypedSetting setting) {
        String[] parts = setting.name().split("\\.");
        return parts[0].equals("quarkus") || parts.length == 2 ? parts[0] : parts[0] + "." + parts[1];
    }

    private static String shownDefault(TypedSetting setting) {
        return setting.given() != null
                ? "`" + setting.given() + "`"
                : setting.presence().equals("required")
                        ? "required"
                        : setting.about().otherwise();
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static void check(String path, String text) throws IOException {
        Path file = Machine.REPOSITORY.resolve(path);
        if (Boolean.getBoolean("generate")) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
        assertThat(Files.readString(file))
                .as("%s is out of date: run `make generate`", path)
                .isEqualTo(text);
    }
}
