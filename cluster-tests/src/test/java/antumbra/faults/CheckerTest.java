package antumbra.faults;

import static antumbra.faults.Change.Action.MOVE;
import static antumbra.faults.Change.Action.PROTECT;
import static antumbra.faults.Change.Action.PUBLISH_BRANCH;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Listener;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private final History history = new History();
    private final Section section = history.section(Section.Kind.SHARED);
    private final UUID a = UUID.randomUUID();
    private final UUID b = UUID.randomUUID();

    /** The top is published at 10 with a beneath it, and b beneath that. At 20 both are edited, and a is renamed. */
    CheckerTest() {
        write(1, Change.create(section.top, null, "top", "top"));
        write(2, Change.create(a, section.top, "a", "old"));
        write(3, Change.create(b, a, "b", "old"));
        write(10, Change.of(PUBLISH_BRANCH, section.top));
        write(20, Change.of(PUBLISH_BRANCH, a));
        write(12, Change.save(b, Pages.ENGLISH, "b", "new"));
        write(11, Change.save(a, Pages.ENGLISH, "z", "new"));
    }

    @Test
    void putsWritesInTheOrderOfTheirPositions() {
        list(19, a + " /top/a/ old", b + " /top/a/b/ old");
        list(20, a + " /top/z/ new", b + " /top/z/b/ new");

        assertThat(violations()).isEmpty();
    }

    @Test
    void findsAWriteShownEarlyATornReadAndALostWrite() {
        list(19, a + " /top/z/ new", b + " /top/z/b/ new");
        list(20, a + " /top/z/ new", b + " /top/z/b/ old");
        list(21, a + " /top/a/ old", b + " /top/a/b/ old");

        assertThat(violations()).hasSize(3).allMatch(violation -> violation.startsWith("torn"));
    }

    @Test
    void findsAReadThatGoesBackOrIsOlderThanItsMinimum() {
        Question question = new Question(section, Question.Kind.BY_ID, Pages.SWEDISH, a, null);
        history.unchecked.add(new History.Read("replica", question, -1, 20, 10, Answer.bare(404)));
        history.unchecked.add(new History.Read("replica", question, 20, -1, 10, Answer.bare(404)));

        assertViolations("went back from position 20", "older than its minimum");
    }

    @Test
    void findsAMissingRedirectAProtectedPageAndAnotherLanguagesPage() {
        write(30, Change.of(PROTECT, a));
        Question former = new Question(section, Question.Kind.HTML, Pages.ENGLISH, b, "/top/a/b/");
        read(former, 20, Answer.redirect("/top/z/b/"));
        read(former, 20, Answer.bare(404));
        read(former, 30, Answer.bare(404));
        list(30, b + " /top/z/b/ new");
        read(
                new Question(section, Question.Kind.BY_ID, Pages.SWEDISH, a, null),
                20,
                Answer.showing(Stream.of(a + " /top/z/ new")));

        assertViolations("a redirect is missing", "a protected page was shown", "torn");
    }

    @Test
    void findsTwoMovesThatMakeACycleAndALostDraft() {
        write(30, Change.beneath(MOVE, a, b));
        history.wrote(section, new Section.Write(31, Change.of(PROTECT, b), "old"));

        assertViolations("a write that breaks the tree", "an acknowledged draft was lost");
    }

    @Test
    void findsALargeBodyThatIsCutShort() {
        String title = Bodies.titleWith("large", 10);
        Question question = new Question(section, Question.Kind.HTML, Pages.ENGLISH, a, "/a/");
        Function<String, List<String>> lines = body -> question.read(new Http.Reply(
                        200, null, ("<li>id /a/ " + title + "</li><main>" + body + "</main>").getBytes(UTF_8)))
                .lines();

        assertThat(lines.apply(Bodies.of(title))).containsExactly("id /a/ " + title);
        assertThat(lines.apply(Bodies.of(title).substring(1)))
                .singleElement()
                .asString()
                .contains("a wrong body");
    }

    @Test
    void findsAStreamThatSkipsRepeatsOrNamesAProtectedPage() {
        write(30, Change.of(PROTECT, a));
        write(31, Change.of(PUBLISH_BRANCH, a));
        tell(10, 20, "'/top/a/'", "'/top/z/'");
        tell(20, 30, "'/top/z/'", null);
        tell(10, 30, "'/top/z/'", null);
        tell(30, 30, "'/top/z/'", null);
        tell(30, 31, "'/top/z/'", "'/top/z/'");

        assertViolations(
                "the change stream left out", "the change stream went back", "the change stream gave the paths");
    }

    @Test
    void acceptsAResetOnlyOfAStreamThatWasPrunedPast() {
        history.pruned = 15;
        Listener.Event reset = new Listener.Event(20, "reset", Http.json("{'reason':'too-old'}"));
        history.unchecked.add(new History.Told("replica", 10, 20, reset));
        history.unchecked.add(new History.Told("replica", 15, 20, reset));

        assertViolations("the change stream was reset without cause: replica, from position 15");
    }

    private void write(long position, Change change) {
        history.wrote(section, new Section.Write(position, change, null));
    }

    private void list(long position, String... pages) {
        read(Question.whole(section, Question.Kind.LISTING, Pages.ENGLISH), position, Answer.showing(Stream.of(pages)));
    }

    private void read(Question question, long position, Answer answer) {
        history.unchecked.add(new History.Read("replica", question, -1, -1, position, answer));
    }

    private void tell(long from, long position, String oldPath, String newPath) {
        JsonNode data = Http.json(
                "{'changes':[{'id':'%s','cultures':[{'culture':'en-US','oldPath':%s,'newPath':%s}]}]}",
                a, oldPath, newPath);
        history.unchecked.add(
                new History.Told("replica", from, position, new Listener.Event(position, "change", data)));
    }

    private List<String> violations() {
        new Checker(history).checkUpTo(Long.MAX_VALUE);
        return List.copyOf(history.violations);
    }

    private void assertViolations(String... beginnings) {
        assertThat(violations())
                .zipSatisfy(
                        List.of(beginnings),
                        (violation, beginning) -> assertThat(violation).startsWith(beginning));
    }
}
