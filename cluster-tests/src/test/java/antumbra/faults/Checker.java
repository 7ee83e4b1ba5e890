package antumbra.faults;

import java.util.Iterator;
import java.util.List;

/** Holds a history to the promises, while it grows. It knows nothing of how replicas work. One thread uses it. */
final class Checker {
    private final History history;
    private final StreamChecker stream;
    private long checked;

    Checker(History history) {
        this.history = history;
        stream = new StreamChecker(history);
    }

    /** Adds to the history's violations. Every write up to the position must have been reported. */
    void checkUpTo(long position) {
        history.sections.forEach(section -> section.writes(checked, position).forEach(write -> check(section, write)));
        checked = Math.max(checked, position);
        for (Iterator<History.Seen> next = history.unchecked.iterator(); next.hasNext(); ) {
            History.Seen seen = next.next();
            if (seen.position() <= position) {
                next.remove();
                if (seen instanceof History.Read read) {
                    check(read);
                } else {
                    stream.check((History.Told) seen);
                }
            }
        }
    }

    private void check(Section section, Section.Write write) {
        Pages before = section.at(write.position() - 1);
        Pages.Wording draft = before.draft(write.change().page(), Pages.ENGLISH);
        if (!before.allows(write.change())) {
            history.violations.add("a write that breaks the tree was made: " + write);
        } else if (write.draft() != null && !write.draft().equals(draft.title())) {
            history.violations.add("an acknowledged draft was lost: " + write + ", but expected " + draft);
        }
    }

    private void check(History.Read read) {
        String what = read.replica() + " at position " + read.position() + ", " + read.question();
        if (read.position() < read.minimum()) {
            history.violations.add("older than its minimum position " + read.minimum() + ": " + what);
        }
        if (read.position() < read.shown()) {
            history.violations.add("went back from position " + read.shown() + ": " + what);
        }
        Pages pages = read.question().section().at(read.position());
        List<Answer> right = read.question().answers(pages);
        if (!right.contains(read.answer())) {
            history.violations.add(nameOf(read, right.get(0), pages) + ": " + what + " gave "
                    + read.answer().beside(right.get(0)) + ", but expected "
                    + right.get(0).beside(read.answer()));
        }
        history.totals.count(
                Totals.Of.READS, read.question().kind() + " " + read.answer().status());
    }

    private static String nameOf(History.Read read, Answer right, Pages pages) {
        if (pages.ids().stream()
                .filter(pages::isProtected)
                .anyMatch(id -> read.answer().lines().stream().anyMatch(line -> line.startsWith(id.toString())))) {
            return "a protected page was shown";
        }
        return right.status() == 301 && read.answer().status() == 404
                ? "a redirect is missing"
                : "torn, stale or missing an acknowledged write";
    }
}
