package antumbra.store.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** How the names of settings are spelt, and misspelt. */
final class Names {
    private static final int PREFIX = "antumbra".length();

    private Names() {}

    static String variable(String name) {
        StringBuilder variable = new StringBuilder(name.toUpperCase(Locale.ROOT));
        for (int i = 0; i < variable.length(); i++) {
            if (!Character.isLetterOrDigit(variable.charAt(i)) && variable.charAt(i) != '*') {
                variable.setCharAt(i, '_');
            }
        }
        return variable.toString();
    }

    /** In both spellings, since either may be what the operator wrote. */
    static String both(String name) {
        return name + " (" + variable(name) + ")";
    }

    /** If the name fits the pattern, the part of it that stands for the pattern's star, or nothing where it has none. */
    static Optional<String> fit(String pattern, String name, boolean isVariable) {
        String wanted = isVariable ? variable(pattern) : pattern;
        String given = isVariable ? variable(name) : name;
        int star = wanted.indexOf('*');
        if (star < 0) {
            return wanted.equals(given) ? Optional.of("") : Optional.empty();
        }
        String end = wanted.substring(star + 1);
        return given.length() >= wanted.length() && given.startsWith(wanted.substring(0, star)) && given.endsWith(end)
                ? Optional.of(name.substring(star, name.length() - end.length()))
                : Optional.empty();
    }

    /** The nearest known name, if at most so many letters must be added, dropped or changed to get it. */
    static Optional<String> near(String name, Collection<String> patterns, int maxSlips) {
        String given = variable(name);
        return patterns.stream()
                .map(pattern -> filledFrom(name, pattern))
                .filter(known -> slips(given, variable(known)) <= maxSlips)
                .min(Comparator.comparingInt(known -> slips(given, variable(known))));
    }

    /** A known name that only adds the groups in between. */
    static Optional<String> longer(String name, Collection<String> patterns) {
        return patterns.stream()
                .filter(known -> known.startsWith("antumbra.") && !known.contains("*"))
                .filter(known -> variable(known).endsWith(variable(name).substring(PREFIX)))
                .findFirst();
    }

    private static String filledFrom(String name, String pattern) {
        String[] parts = name.split("\\.", -1);
        int place = pattern.substring(0, pattern.indexOf('*') + 1).split("\\.", -1).length - 1;
        return place < parts.length ? pattern.replace("*", parts[place]) : pattern;
    }

    /** Levenshtein's distance. */
    private static int slips(String one, String other) {
        int[] above = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int[] row = new int[above.length];
            row[0] = i + 1;
            for (int j = 0; j < other.length(); j++) {
                int replaced = above[j] + (one.charAt(i) == other.charAt(j) ? 0 : 1);
                row[j + 1] = Math.min(replaced, Math.min(row[j], above[j + 1]) + 1);
            }
            above = row;
        }
        return above[other.length()];
    }
}
