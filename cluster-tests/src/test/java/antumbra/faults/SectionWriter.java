package antumbra.faults;

import static antumbra.faults.Change.Action.DELETE;
import static antumbra.faults.Change.Action.MOVE;
import static antumbra.faults.Change.Action.PROTECT;
import static antumbra.faults.Change.Action.PUBLISH;
import static antumbra.faults.Change.Action.PUBLISH_BRANCH;
import static antumbra.faults.Change.Action.PUBLISH_ON_SCHEDULE;
import static antumbra.faults.Change.Action.RESTORE;
import static antumbra.faults.Change.Action.TRASH;
import static antumbra.faults.Change.Action.UNPROTECT;
import static antumbra.faults.Change.Action.UNPUBLISH;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Chooses random changes to a section. What it knows is out of date whenever another writer is at work there too. */
final class SectionWriter {
    private static final AtomicInteger SERIAL = new AtomicInteger();

    final Desk desk;

    private final Section section;
    private final Random random;

    SectionWriter(Section section, Desk desk, long seed) {
        this.section = section;
        this.desk = desk;
        random = new Random(seed);
    }

    /** Makes the section's top and its fixed pages, half of them at a second desk to save time. */
    void found(UUID home, Desk second) {
        desk.createTop(section, home, name());
        make(Change.save(section.top, Pages.SWEDISH, name(), "top"));
        List<Change> pages = section.fixed.stream()
                .map(page -> Change.create(page, section.top, name(), title(page)))
                .toList();
        int half = pages.size() / 2;
        CompletableFuture<Void> firstHalf =
                CompletableFuture.runAsync(() -> pages.subList(0, half).forEach(page -> second.make(section, page)));
        pages.subList(half, pages.size()).forEach(this::make);
        firstHalf.join();
        make(Change.of(PUBLISH_BRANCH, section.top));
    }

    /** How long it rests between steps. */
    int pauseMillis() {
        return switch (section.kind) {
            case SHARED -> 100;
            case ARCHIVE -> 400;
            case LARGE -> 6000;
        };
    }

    void step() {
        UUID fixed = pick(section.fixed);
        int dice = random.nextInt(10);
        if (section.kind == Section.Kind.LARGE) {
            save(fixed, Pages.ENGLISH, dice < 3);
            make(Change.of(PUBLISH, fixed));
        } else if (dice < (section.kind == Section.Kind.ARCHIVE ? 6 : 1)) {
            save(fixed, culture(), random.nextInt(4) == 0);
            make(Change.of(section.kind == Section.Kind.ARCHIVE && dice < 3 ? PUBLISH_ON_SCHEDULE : PUBLISH, fixed));
        } else {
            roam(section.latest());
        }
    }

    private void roam(Pages pages) {
        List<UUID> roaming = section.roaming(pages);
        List<UUID> parents = Stream.concat(Stream.of(section.top, section.fixed.get(0)), roaming.stream())
                .filter(id -> !pages.isTrashed(id))
                .toList();
        if (roaming.size() <= random.nextInt(section.kind.roaming)) {
            create(pick(parents));
            return;
        }
        UUID page = pick(roaming);
        int dice = random.nextInt(24);
        if (dice == 0) {
            make(Change.of(DELETE, page));
        } else if (pages.isTrashed(page)) {
            make(Change.beneath(RESTORE, page, pick(parents)));
        } else if (dice < 9) {
            String culture = culture();
            save(page, culture, dice < 5);
            make(Change.inLanguage(PUBLISH, page, dice % 2 == 0 ? culture : null));
        } else if (dice < 11) {
            save(page, culture(), dice == 9);
        } else if (dice < 13) {
            Stream.of(page, pick(roaming), pick(roaming)).forEach(one -> save(one, culture(), random.nextBoolean()));
            make(Change.of(PUBLISH_BRANCH, dice == 11 ? section.top : page));
        } else if (dice < 18) {
            make(Change.beneath(MOVE, page, pick(parents)));
        } else if (dice < 19) {
            make(Change.inLanguage(UNPUBLISH, page, random.nextBoolean() ? culture() : null));
        } else if (dice < 20) {
            make(Change.of(TRASH, page));
        } else {
            // One branch at a time, or most of the section would be hidden most of the time.
            make(roaming.stream()
                    .filter(pages::isProtected)
                    .min(Comparator.comparingInt(id -> pages.lineage(id).size()))
                    .map(hidden -> Change.of(UNPROTECT, hidden))
                    .orElse(Change.of(PROTECT, page)));
        }
    }

    private void create(UUID parent) {
        UUID page = UUID.randomUUID();
        if (make(Change.create(page, parent, name(), title(page)))) {
            if (random.nextInt(4) > 0) {
                save(page, Pages.SWEDISH, true);
            }
            make(Change.of(PUBLISH, page));
        }
    }

    private void save(UUID page, String culture, boolean rename) {
        Pages.Wording old = section.latest().draft(page, culture);
        make(Change.save(page, culture, rename || old == null ? name() : old.name(), title(page)));
    }

    private boolean make(Change change) {
        return desk.make(section, change);
    }

    private String title(UUID page) {
        String title = section.word() + " edit" + SERIAL.incrementAndGet();
        if (section.kind != Section.Kind.LARGE) {
            return title;
        }
        // One page is always near 3 MB. The other is on either side of the megabyte that an index keeps in memory.
        return Bodies.titleWith(
                title, page.equals(section.fixed.get(0)) ? 2500 + random.nextInt(500) : 10 + random.nextInt(1400));
    }

    private static String name() {
        return "page" + SERIAL.incrementAndGet();
    }

    private String culture() {
        return pick(Pages.CULTURES);
    }

    private <T> T pick(List<T> list) {
        return list.get(random.nextInt(list.size()));
    }
}
