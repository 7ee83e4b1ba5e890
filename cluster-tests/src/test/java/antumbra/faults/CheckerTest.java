package antumbra.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private static final Map<String, String> OLD = Map.of("a", "/a/ 1", "b", "/b/ 1");
    private static final Map<String, String> NEW = Map.of("a", "/a/ 2", "b", "/b/ 2");

    private final History history = new History();

    CheckerTest() {
        history.writes.add(new History.Write(0, 10, 10, OLD));
        history.writes.add(new History.Write(0, 18, 20, NEW));
    }

    @Test
    void acceptsEitherStateWhileAWritesPositionIsInDoubt() {
        read(0, -1, 18, OLD);
        read(2, -1, 19, NEW);

        assertThat(Checker.violations(history)).isEmpty();
    }

    @Test
    void findsATornReadALostWriteAndAWriteShownEarly() {
        read(0, -1, 17, NEW);
        read(2, -1, 19, Map.of("a", "/a/ 2", "b", "/b/ 1"));
        read(4, -1, 20, OLD);

        assertThat(Checker.violations(history)).hasSize(3).allMatch(violation -> violation.startsWith("torn"));
    }

    @Test
    void findsAReadThatGoesBack() {
        read(0, -1, 20, NEW);
        read(2, -1, 10, OLD);

        assertThat(Checker.violations(history)).singleElement().asString().startsWith("went back from position 20");
    }

    @Test
    void findsAReadOlderThanItsMinimum() {
        read(0, 20, 10, OLD);

        assertThat(Checker.violations(history)).singleElement().asString().startsWith("older than its minimum");
    }

    private void read(long began, long minimum, long position, Map<String, String> pages) {
        history.reads.add(
                new History.Read("replica", 0, History.Kind.LISTING, null, began, began + 1, minimum, position, pages));
    }
}
