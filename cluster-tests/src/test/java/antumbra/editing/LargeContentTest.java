package antumbra.editing;

import static antumbra.harness.Oversized.assertRefused;
import static antumbra.test.Editor.DOCUMENTS;
import static antumbra.test.Editor.MEDIA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Cluster;
import antumbra.harness.Export;
import antumbra.harness.HeldCopy;
import antumbra.harness.Machine;
import antumbra.harness.Node;
import antumbra.harness.Oversized;
import antumbra.harness.Remote;
import antumbra.harness.Zips;
import antumbra.test.Editor;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** On the heaps of {@code antumbra up}. The longest cases are left to {@code make soak}. */
@Tag("paired")
@Tag("soak")
class LargeContentTest {
    private static final int RECEIVER_PORT = Machine.freePorts(1);
    private static final String SEVEN_MEGABYTES = "x".repeat(7_000_000);
    private static final String PASTED_IMAGE =
            "<p><img src=\"data:image/png;base64," + "iVBORw0K".repeat(670_000) + "\"></p>";

    private static Cluster cluster;
    private static Node backoffice;
    private static Editor editor;
    private static String type;

    private final UUID root = editor.page(type, null, "Site", "{}");

    @BeforeAll
    static void start() {
        cluster = new Cluster("large");
        backoffice = cluster.backoffice("backoffice")
                .heap("1g")
                .forBenchmark()
                .set("ANTUMBRA_WEBHOOKS_ALLOWED_HOSTS", "127.0.0.1:" + RECEIVER_PORT)
                .start()
                .awaitReady();
        editor = backoffice.editor();
        type = editor.type(IntStream.rangeClosed(0, 19)
                .mapToObj(i -> i == 0 ? "text:RichText" : "field" + i + ":TextArea")
                .toArray(String[]::new));
    }

    @AfterEach
    void deleteTheBranch() {
        editor.delete(root);
        assertThat(backoffice.log()).doesNotContain("OutOfMemoryError");
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
    }

    @Test
    void aDraftIsLimitedAsAWhole() {
        save(root, "field1", SEVEN_MEGABYTES).ok();
        save(root, "field2", SEVEN_MEGABYTES).ok();

        assertRefused(save(root, "field3", SEVEN_MEGABYTES), 413, "values.field3", "20.1 MB, where the limit is 16 MB");
        assertThat(editor.read(root).at("/values/field3").isNull()).isTrue();
    }

    @Test
    void languagesThatStayLiveCountTowardsWhatIsPublished() {
        editor.api().put("/api/v1/languages/sv-SE", "{}").ok();
        String varying = editor.typeWith(
                "'variesByCulture':true",
                "{'alias':'one','editor':'Umbraco.TextArea','variesByCulture':true},"
                        + "{'alias':'two','editor':'Umbraco.TextArea','variesByCulture':true}");
        UUID page = editor.create(varying, root, "Tides", "{'one':'%s'}", SEVEN_MEGABYTES);
        save(page, "two", SEVEN_MEGABYTES).ok();
        editor.publish(page);
        editor.save(page, "{'one':null,'two':null}");
        editor.translate(page, "sv-SE", "Tidvatten", "{'one':'" + SEVEN_MEGABYTES + "'}");

        assertRefused(publish(page, "{'cultures':['sv-SE']}"), 413, "values", "the page 'Tides' is too large");
        editor.publish(page);
    }

    @Test
    void aHugeDraftThatIsStoredAlreadyOpensAndIsMendedButNotPublished() throws Exception {
        UUID page = editor.create(type, root, "Huge", "{}");
        store(page, 19);

        assertThat(editor.read(page).at("/values/field19").asText()).hasSize(7_000_000);
        assertRefused(publish(page, "{}"), 413, "values", "the page 'Huge' is too large");
        assertRefused(save(page, "text", "<p>More</p>"), 413, "values.text", "where the limit is 16 MB");
        assertThat(hugeFilesInExport()).isOne();
        save(page, "field19", "Short").ok();
        Map<String, String> cleared = new HashMap<>();
        IntStream.rangeClosed(1, 18).forEach(i -> cleared.put("field" + i, null));
        editor.api().send("PATCH", DOCUMENTS + page, Map.of("values", cleared)).ok();

        editor.publish(page);
        assertThat(editor.read(page).at("/values/field19").asText()).isEqualTo("Short");
    }

    @Test
    void aWebhookTellsOfAPageThatIsPastALimitWithoutItsValues() {
        try (Remote remote = new Remote(RECEIVER_PORT)) {
            UUID page = editor.page(type, root, "Huge", "{}");
            store(page, 3);
            String hook = "/api/v1/webhooks/"
                    + editor.api()
                            .post(
                                    "/api/v1/webhooks",
                                    "{'name':'Front end','url':'%s','events':['Umbraco.ContentPublish']}",
                                    remote.json("{}"))
                            .ok()
                            .get("id")
                            .asText();
            editor.protect(page, true);
            editor.protect(page, false);

            await().until(() -> editor.api().get(hook + "/deliveries").text().contains("does not show this item"));
            editor.api().delete(hook).ok();
        }
    }

    @Test
    void aHundredDraftsWithAPastedImageAreRebuiltFromAndDeleted() {
        UUID gallery = editor.create(type, root, "Gallery", "{}");
        save(gallery, "text", PASTED_IMAGE).ok();
        editor.publish(gallery);
        cluster.execute("""
                with made as (
                    insert into document_version (id, document_id, created_at, created_by, variants, property_values)
                    select gen_random_uuid(), gen_random_uuid(), created_at, created_by, variants, property_values
                    from document_version, generate_series(1, 100)
                    where id = (select draft_version_id from document where id = '%1$s')
                    returning id, document_id
                )
                insert into document
                select document_id, d.id, content_type_id, 0, created_at, null, null, false, 1, '{}', made.id, null, '[]'
                from made, document d where d.id = '%1$s';
                select recompute_fingerprints()
                """.formatted(gallery));
        try (Node replica = cluster.replica("replica").start().awaitReady()) {
            editor.api().post("/api/v1/cluster/rebuild", "{}").ok();
            await().atMost(Duration.ofMinutes(3)).until(() -> replica.rebuilds("requested") == 1);
            assertThat(replica.http().item(gallery).text()).hasSizeGreaterThan(5_000_000);

            assertRefused(
                    editor.api().post(DOCUMENTS + gallery + "/copy", "{'parentId':null,'descendants':true}"),
                    413,
                    "descendants",
                    "at most 512 MB");

            long position = editor.delete(gallery);

            await().until(() -> replica.at(position).item(gallery).status() == 404);
            assertThat(replica.log()).doesNotContain("OutOfMemoryError");
        }
    }

    @Test
    void theLargestPageWithAChangedDraftComesBackFromItsExport() {
        UUID page = editor.create(type, root, "Largest", "{}");
        save(page, "field1", "\u20ac" + SEVEN_MEGABYTES).ok();
        save(page, "field2", SEVEN_MEGABYTES).ok();
        editor.publish(page);
        save(page, "field1", SEVEN_MEGABYTES + "\u20ac").ok();
        byte[] archive = editor.export("");
        editor.delete(page);

        editor.imported(archive, "");

        assertThat(editor.read(page).get("state").asText()).isEqualTo("changed");
        assertThat(editor.read(page).at("/values/field1").asText().equals(SEVEN_MEGABYTES + "\u20ac"))
                .isTrue();
    }

    @Test
    void manyLargeSavesAtOnceTakeTurns() {
        List<UUID> pages = IntStream.range(0, 24)
                .mapToObj(i -> editor.create(type, root, "Page " + i, "{}"))
                .toList();
        List<CompletableFuture<Integer>> saves = pages.stream()
                .map(page -> CompletableFuture.supplyAsync(
                        () -> save(page, "field1", "€" + SEVEN_MEGABYTES).status(), work -> new Thread(work).start()))
                .toList();

        assertThat(saves.stream().map(CompletableFuture::join)).contains(200).isSubsetOf(200, 503);
    }

    @Test
    void anImportStoresAPageThatIsPastALimitAndSaysSo() {
        Export export = new Export();
        UUID page = export.page(null, "Pasted", "<![CDATA[" + Oversized.FONT_BOMB + "]]>");

        assertThat(editor.importZip(Zips.of(export.files), "?stopOnWarnings=true")
                        .get("state")
                        .asText())
                .isEqualTo("failed");
        assertThat(editor.imported(Zips.of(export.files), "").get("warnings").toString())
                .contains("'Pasted' is too large");
        assertRefused(publish(page, "{}"), 413, "values", "a tag that is left open");
        save(page, "title", Oversized.FONT_BOMB.substring(0, 1_500_000)).ok();
        editor.saveAndPublish(page, "{'title':'Mended'}");
        editor.delete(page);
    }

    @Test
    void mediaItemsAreLimitedAndAListHoldsOnlySoManyOfTheirValues() {
        UUID folder = editor.folder(null, "Notes");
        ObjectNode folders =
                (ObjectNode) editor.api().get("/api/v1/media-types/Folder").ok();
        folders.withArray("properties").addObject().put("alias", "notes").put("editor", "Umbraco.TextArea");
        editor.api().send("PUT", "/api/v1/media-types/Folder", folders).ok();
        String note = "{'values':{'notes':'%s'}}";

        assertThat(editor.api().patch(MEDIA + folder, note, "x".repeat(1 << 20)).text())
                .contains("413", "The media item 'Notes' is too large");
        for (int i = 0; i < 5; i++) {
            editor.api()
                    .patch(MEDIA + editor.folder(folder, "Note " + i), note, "x".repeat(1_000_000))
                    .ok();
        }
        assertThat(editor.api().get("/api/v1/media?parentId=" + folder).each("/values/notes"))
                .map(text -> text.startsWith("x"))
                .containsExactly(true, true, true, true, false);
        assertThat(Zips.files(editor.export("?id=" + folder)).values())
                .filteredOn(file -> file.length() > 1_000_000)
                .hasSize(5);
        editor.api().delete(MEDIA + folder).ok();
    }

    @Test
    void theDictionaryIsLimitedAsAWholeAndCanShrinkFromPastItsLimit() {
        cluster.execute("""
                insert into dictionary_item
                select gen_random_uuid(), 'Old' || n,
                    json_build_object('key', 'Old' || n, 'translations', json_build_object('en-US', repeat('x', 1000000)))
                from generate_series(1, 16) n
                """);
        String item = "{'translations':{'en-US':'%s'}}";
        editor.api().put("/api/v1/dictionary/New", item, "x".repeat(700_000)).ok();

        assertThat(editor.api()
                        .put("/api/v1/dictionary/New", item, "x".repeat(900_000))
                        .text())
                .contains("413", "The dictionary would hold 16.2 MB");
        cluster.execute(
                "insert into dictionary_item select gen_random_uuid(), key, definition from dictionary_item where key = 'Old1'");
        editor.api().put("/api/v1/dictionary/New", item, "Short").ok();
        cluster.execute("delete from dictionary_item where key like 'Old%'");
    }

    @Test
    void aCopyIsRefusedIfTheDefaultLanguageChangesMeanwhile() throws Exception {
        String article = editor.type();
        editor.create(article, root, "Story", "{}");
        try (HeldCopy copying = new HeldCopy(cluster, editor.api(), root, root, article)) {
            editor.api().put("/api/v1/languages/da-DK", "{'isDefault':true}").ok();

            assertThat(copying.finish().text()).contains("409", "default language was changed");
        } finally {
            editor.api().put("/api/v1/languages/en-US", "{'isDefault':true}").ok();
        }
    }

    @Test
    void aBranchOfTooManyPagesIsNotCopied() {
        UUID page = editor.create(type, root, "Crowded", "{}");
        cluster.execute("""
                insert into document
                select gen_random_uuid(), id, content_type_id, n, created_at, null, null, false, 1, '{}', draft_version_id, null, '[]'
                from document, generate_series(1, 10000) n where id = '%s'
                """.formatted(page));
        try {
            assertRefused(
                    editor.api().post(DOCUMENTS + page + "/copy", "{'parentId':null,'descendants':true}"),
                    413,
                    "descendants",
                    "at most 10,000 pages");
        } finally {
            cluster.execute("delete from document where parent_id = '" + page + "'");
        }
    }

    /** Gives the page's draft 7 MB in each of so many fields, as was possible before there were limits. */
    private static void store(UUID page, int fields) {
        cluster.execute("""
                update document_version set property_values = (
                    select json_agg(json_build_object('alias', 'field' || n, 'value', repeat('x', 7000000)))
                    from generate_series(1, %d) n)
                where id = (select draft_version_id from document where id = '%s');
                select recompute_fingerprints()
                """.formatted(fields, page));
    }

    private static int hugeFilesInExport() throws Exception {
        int files = 0;
        try (ZipInputStream zip = new ZipInputStream(editor.api().stream("/api/v1/export"))) {
            while (zip.getNextEntry() != null) {
                files += zip.transferTo(OutputStream.nullOutputStream()) > 133_000_000 ? 1 : 0;
            }
        }
        return files;
    }

    private static Http.Reply publish(UUID page, String options) {
        return editor.api().post(DOCUMENTS + page + "/publish", options);
    }

    private static Http.Reply save(UUID page, String alias, String value) {
        return editor.api().send("PATCH", DOCUMENTS + page, Map.of("values", Map.of(alias, value)));
    }
}
