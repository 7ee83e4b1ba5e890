package antumbra.delivery.site;

import antumbra.delivery.state.SiteState;
import antumbra.delivery.state.Stripes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What an answer was made from. A cached answer is checked against the current state when it is next asked for, so a
 * publish evicts nothing, and no race between rendering and publishing can leave a stale answer behind.
 */
public final class Dependencies {
    /** Past this many, checking each costs more than rendering again after any change. */
    static final int MAX_CHECKS = 256;

    private static final List<Predicate<SiteState>> NEVER = List.of(state -> false);

    private final List<Predicate<SiteState>> checks = new ArrayList<>();
    private final List<Predicate<SiteState>> outsideStripes = new ArrayList<>();
    private final IntStream.Builder stripes = IntStream.builder();
    private final Set<Object> known = new HashSet<>();
    private final AnswerKeys keys = new AnswerKeys();
    private boolean onEverything;

    /** The answer holds only where the same reading gives the same value. */
    void on(Object reading, Predicate<SiteState> unchanged) {
        if (added(reading, unchanged)) {
            outsideStripes.add(unchanged);
        }
    }

    /** @param stripe one of the {@link Stripes}, which changes whenever the reading can */
    void on(Object reading, int stripe, Predicate<SiteState> unchanged) {
        if (added(reading, unchanged)) {
            stripes.add(stripe);
        }
    }

    private boolean added(Object reading, Predicate<SiteState> unchanged) {
        if (onEverything || !known.add(reading)) {
            return false;
        }
        checks.add(unchanged);
        onEverything = checks.size() > MAX_CHECKS;
        return true;
    }

    void onEverything() {
        onEverything = true;
        keys.anything();
    }

    AnswerKeys keys() {
        return keys;
    }

    /** The same readings for a cache outside, as the value of {@code Surrogate-Key}. */
    public String surrogateKeys() {
        return keys.header();
    }

    boolean isOnEverything() {
        return onEverything;
    }

    /** The checks, without anything that would keep the request's state in memory. */
    public List<Predicate<SiteState>> checks() {
        return onEverything ? NEVER : List.copyOf(checks);
    }

    /** Call it once, with the state that the answer was made from. */
    public Validity validity(SiteState state) {
        return new Validity(
                state,
                onEverything ? new int[0] : stripes.build().toArray(),
                checks(),
                onEverything ? NEVER : outsideStripes);
    }
}
