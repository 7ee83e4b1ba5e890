package antumbra.editors;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Checks texts against a site's patterns. All the checks of one instance share a bounded number of steps. */
final class PatternCheck {
    /** What a check found. */
    enum Verdict {
        MATCHES,
        DIFFERS,
        GIVEN_UP
    }

    private static final int MAX_STEPS = 40_000_000;
    /** Java takes a few frames for each repetition of a group. This holds more than 100,000 of them. */
    private static final long DEEP_STACK_BYTES = 128L << 20;

    private static final Semaphore DEEP_STACKS = new Semaphore(2);

    /** One piece of a pattern. Group 1 is a place at which matching can go more than one way. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\Q.*?(?:\\\\E|\\z)|\\\\[pPxNb]\\{[^}]*}|\\\\c?.|\\[\\^?]?|\\(\\?|(\\||(?:[*+?]|\\{\\d+(?:,\\d*)?})[?+]?)|.",
            Pattern.DOTALL);

    private final Map<String, Optional<Pattern>> compiled = new HashMap<>();
    private int steps;

    Verdict check(String pattern, String text) {
        // The API refuses a pattern that does not compile, so it came with an import, in .NET's dialect. It must not
        // lock editors out.
        return compiled.computeIfAbsent(pattern, PatternCheck::compile)
                .map(known -> check(known, text))
                .orElse(Verdict.MATCHES);
    }

    private Verdict check(Pattern pattern, String text) {
        try {
            return find(pattern, text);
        } catch (StackOverflowError shallow) {
            DEEP_STACKS.acquireUninterruptibly();
            try {
                return CompletableFuture.supplyAsync(
                                () -> find(pattern, text),
                                work -> new Thread(null, work, "pattern-check", DEEP_STACK_BYTES).start())
                        .exceptionally(tooDeep -> Verdict.GIVEN_UP)
                        .join();
            } finally {
                DEEP_STACKS.release();
            }
        }
    }

    private Verdict find(Pattern pattern, String text) {
        try {
            // With transparent bounds, each look-ahead asks for the text's length, and so counts as a step.
            return pattern.matcher(new Metered(text)).useTransparentBounds(true).find()
                    ? Verdict.MATCHES
                    : Verdict.DIFFERS;
        } catch (Exhausted endless) {
            return Verdict.GIVEN_UP;
        }
    }

    private static Optional<Pattern> compile(String pattern) {
        Pattern plain;
        try {
            plain = Pattern.compile(pattern);
        } catch (PatternSyntaxException foreignDialect) {
            return Optional.empty();
        }
        try {
            return Optional.of(Pattern.compile(counting(pattern)));
        } catch (PatternSyntaxException spacedOut) {
            return Optional.of(plain);
        }
    }

    /** With an empty look-ahead after each choice: a pattern can backtrack without end and never read a character. */
    private static String counting(String pattern) {
        StringBuilder counting = new StringBuilder();
        int classes = 0;
        for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
            classes += token.group().startsWith("[")
                    ? 1
                    : classes > 0 && token.group().equals("]") ? -1 : 0;
            counting.append(token.group()).append(classes == 0 && token.group(1) != null ? "(?=)" : "");
        }
        return counting.toString();
    }

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private final class Metered implements CharSequence {
        private final String text;

        Metered(String text) {
            this.text = text;
        }

        private void step() {
            if (++steps > MAX_STEPS) {
                throw new Exhausted();
            }
        }

        @Override
        public char charAt(int index) {
            step();
            return text.charAt(index);
        }

        @Override
        public int length() {
            step();
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
