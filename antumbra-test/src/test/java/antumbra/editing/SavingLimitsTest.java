package antumbra.editing;

import static antumbra.harness.Oversized.FONT_BOMB;
import static antumbra.harness.Oversized.assertRefused;
import static antumbra.harness.SharedCluster.BACKOFFICE;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.unique;
import static antumbra.test.Editor.DOCUMENTS;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Blocks;
import antumbra.harness.Person;
import antumbra.test.Http;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a replica could not hold or serve is refused, with its cause. */
class SavingLimitsTest {
    /** Each open tag counts in every paragraph. */
    private final String type = EDITOR.type(
            "text:RichText", "notes:MarkdownEditor", "rows:BlockList", "raw:Unknown", "many:MultiNodeTreePicker");

    private final UUID page = EDITOR.create(type, null, unique("Page"), "{}");

    @AfterEach
    void removeThePage() {
        EDITOR.delete(page);
    }

    @Test
    void markupThatMultipliesIsRefused() {
        assertRefused(save("text", FONT_BOMB), 413, "values.text", "a tag that is left open");
    }

    @Test
    void deeplyNestedMarkdownIsRefused() {
        assertRefused(save("notes", ">".repeat(20_000) + " deep"), 400, "values.notes", "nested at most 100 deep");
    }

    @Test
    void halfASurrogatePairInABlocksTagsIsRefused() {
        String card = EDITOR.typeWith("'element':true", "{'alias':'topics','editor':'Umbraco.Tags'}");
        var block = new Blocks(EDITOR).of(card, "{}");
        block.withArray("values").addObject().put("alias", "topics").put("value", "[\"\\ud83d\"]");

        assertRefused(save("rows", Blocks.list(block)), 400, "values.rows", "half of a surrogate pair");
    }

    @Test
    void aLongTextMatchesAPatternThatRepeatsAGroup() {
        EDITOR.changeType(
                type,
                changed -> changed.withArray("properties")
                        .addObject()
                        .put("alias", "summary")
                        .put("editor", "Umbraco.TextArea")
                        .put("pattern", "^(.|\\n){0,20000}$"));
        save("summary", "Low tide.\n".repeat(200)).ok();
        EDITOR.publish(page);

        save("summary", "Low tide.\n".repeat(2001)).ok();
        assertThat(EDITOR.api().post(DOCUMENTS + page + "/publish", "{}").text())
                .contains("does not match");
    }

    @Test
    void tooManyValuesOrLinksAreRefused() {
        assertRefused(save("raw", Collections.nCopies(500_001, 0)), 413, "values.raw", "more than 500,000 values");
        assertRefused(save("raw", Collections.nCopies(500_001, Map.of())), 413, "body", "at most 1,000,000");
        String links = IntStream.rangeClosed(1, 20_001)
                .mapToObj(i -> new UUID(1, i).toString())
                .collect(Collectors.joining(","));
        assertRefused(save("many", links), 413, "values.many", "more than 20,000 links");
    }

    @Test
    void someoneWhoHasNotSignedInCanSendLittle() {
        assertRefused(Person.offer(BACKOFFICE.http(), "nobody", "x".repeat(17_000)), 413, "body", "at most 16 KB");
    }

    @Test
    void whatReplicasKeepInMemoryIsLimitedItemByItem() {
        String large = "x".repeat(1 << 20);
        long before = EDITOR.head();

        assertThat(EDITOR.api()
                        .put("/api/v1/dictionary/Greeting", "{'translations':{'en-US':'%s'}}", large)
                        .text())
                .contains("413", "The dictionary item 'Greeting' is too large");
        assertThat(EDITOR.api()
                        .post(
                                "/api/v1/data-types",
                                "{'name':'Chart','editor':'Our.Chart','configuration':{'data':'%s'}}",
                                large)
                        .text())
                .contains("413", "The data type 'Chart' is too large");
        assertThat(EDITOR.head()).isEqualTo(before);
    }

    private Http.Reply save(String alias, Object value) {
        return EDITOR.api().send("PATCH", DOCUMENTS + page, Map.of("values", Map.of(alias, value)));
    }
}
