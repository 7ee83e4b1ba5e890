package antumbra.local.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.local.system.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteProjectTest {
    private static final Path TEMPLATE = Path.of("../distribution/site-template");

    @TempDir
    Path parent;

    @Test
    void takesItsNameFromTheFolderAndPutsTheCodeInThePackage() throws IOException {
        Path folder = parent.resolve("Harbour News & Co.");
        Files.createDirectories(folder.resolve(".git"));

        new SiteProject(folder, "org.harbour").writeFrom(TEMPLATE);

        assertThat(folder.resolve("pom.xml"))
                .content()
                .contains("<groupId>org.harbour</groupId>", "<artifactId>harbour-news-co</artifactId>");
        assertThat(folder.resolve("extension/src/main/java/org/harbour/MenuResource.java"))
                .content()
                .startsWith("package org.harbour;");
    }

    @Test
    void leavesAFolderAloneThatHoldsAnything() throws IOException {
        Files.writeString(parent.resolve("pom.xml"), "mine");

        assertThatThrownBy(() -> new SiteProject(parent, "news").writeFrom(TEMPLATE))
                .hasMessageContaining("is not empty");
        assertThat(parent.toFile().list()).containsExactly("pom.xml");
        assertThat(parent.resolve("pom.xml")).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "my-site", "../up", "com..news", "com.new", "Com.News", "antumbra.site"})
    void refusesAPackageThatWouldNotBuild(String name) {
        assertThatThrownBy(() -> new SiteProject(parent, name))
                .isInstanceOf(Failure.class)
                .hasMessageStartingWith("--package");
    }
}
