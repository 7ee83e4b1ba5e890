package antumbra.faults;

import antumbra.test.Http;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;

/** Asks one replica random questions. It holds the replica to its bounds, and leaves what it says to the checker. */
final class ReplicaReader {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Set<Integer> ANSWERS = Set.of(200, 301, 401, 404);

    private final Victim replica;
    private final History history;
    private final Random random;
    private final boolean insists;

    /** @param insists whether it sends the last acknowledged position as its minimum */
    ReplicaReader(Victim replica, History history, long seed, boolean insists) {
        this.replica = replica;
        this.history = history;
        this.insists = insists;
        random = new Random(seed);
    }

    void step() {
        int dice = random.nextInt(100);
        read(question(history.section(
                dice < 2 ? Section.Kind.LARGE : dice < 20 ? Section.Kind.ARCHIVE : Section.Kind.SHARED)));
    }

    private Question question(Section section) {
        Question.Kind kind = pick(List.of(Question.Kind.values()));
        String culture = pick(Pages.CULTURES);
        if (kind == Question.Kind.LISTING || kind == Question.Kind.SEARCH) {
            // A highlight from a body would not be the title.
            return Question.whole(section, section.kind == Section.Kind.LARGE ? Question.Kind.LISTING : kind, culture);
        }
        // Often as things were a while ago, so that it asks for pages and paths that have gone.
        Pages past = section.at(history.acknowledged() - random.nextInt(100));
        Pages pages = random.nextInt(3) == 0 && past.path(section.top, culture) != null ? past : section.latest();
        List<UUID> roaming = section.roaming(pages);
        UUID page = roaming.isEmpty() || random.nextInt(4) == 0 ? pick(section.fixed) : pick(roaming);
        if (!pages.former(page).isEmpty() && random.nextInt(3) == 0) {
            Pages.Address former = pick(pages.former(page));
            return new Question(section, kind, former.culture(), page, former.path());
        }
        String path = pages.path(page, culture);
        return kind != Question.Kind.BY_ID && path == null
                ? Question.whole(section, kind, culture)
                : new Question(section, kind, culture, page, path);
    }

    /** Returns whether it was answered. */
    boolean read(Question question) {
        long minimum = insists ? history.acknowledged() : -1;
        Http site = (insists ? replica.node.at(minimum) : replica.node.http())
                .with("Accept-Language", question.culture())
                .within(PATIENCE);
        long shown = replica.shown();
        long began = System.nanoTime();
        Http.Reply reply;
        try {
            reply = site.get(question.target());
        } catch (UncheckedIOException noAnswer) {
            long ended = checkTime(question, began);
            failed(question, "no answer", noAnswer.toString(), replica.excuses.mayBeDown(began, ended));
            return false;
        }
        long ended = checkTime(question, began);
        if (!ANSWERS.contains(reply.status())) {
            boolean lags = insists && reply.text().contains("has not reached position");
            boolean excused = lags ? replica.excuses.mayLag(began, ended) : replica.excuses.mayBeDown(began, ended);
            failed(question, String.valueOf(reply.status()), reply.text(), reply.status() == 503 && excused);
            return false;
        }
        replica.showed(reply.position());
        history.unchecked.add(new History.Read(
                replica.node.name(), question, minimum, shown, reply.position(), question.read(reply)));
        return true;
    }

    /** Returns the time at which the read ended. */
    private long checkTime(Question question, long began) {
        long ended = System.nanoTime();
        Duration took = replica.excuses.calm(began, ended);
        history.totals.took(insists ? "answer with a minimum position" : "answer", took);
        if (took.compareTo(Excuses.ANSWER_BOUND.plus(insists ? Excuses.POSITION_WAIT : Duration.ZERO)) > 0) {
            history.violations.add(
                    "too slow: " + replica.node.name() + " took " + took.toMillis() + " ms over " + question);
        }
        return ended;
    }

    private void failed(Question question, String how, String detail, boolean excused) {
        if (excused) {
            history.totals.count(Totals.Of.EXCUSED, how);
        } else {
            history.violations.add("a read failed without excuse: " + replica.node.name() + " gave " + how + " to "
                    + question + ": " + detail);
        }
    }

    private <T> T pick(List<T> list) {
        return list.get(random.nextInt(list.size()));
    }
}
