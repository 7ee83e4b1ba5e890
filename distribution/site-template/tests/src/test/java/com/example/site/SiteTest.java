package com.example.site;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Editor;
import antumbra.test.Http;
import antumbra.test.TestCluster;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs both services, with the extension, on a database of their own. */
class SiteTest {
    private static TestCluster cluster;
    private static Editor editor;
    private static String type;
    private static UUID home;

    @BeforeAll
    static void start() {
        cluster = TestCluster.start(Path.of("../target"));
        editor = cluster.editor();
        type = editor.type("title:TextBox");
        home = editor.page(type, null, "Home", "{}");
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @Test
    void theMenuListsPublishedPages() {
        editor.page(type, home, "About us", "{}");
        editor.create(type, home, "A draft", "{}");

        assertThat(cluster.site().get("/api/menu").each("/path")).containsExactly("/about-us/");
    }

    @Test
    void fillerTextIsNotPublished() {
        UUID page = editor.create(type, home, "Unfinished", "{'title':'Lorem ipsum'}");

        Http.Reply refused = editor.api().post(Editor.DOCUMENTS + page + "/publish", "{}");

        assertThat(refused.json().get("code").asText()).isEqualTo("vetoed");
        assertThat(cluster.site().item(page).status()).isEqualTo(404);
    }
}
