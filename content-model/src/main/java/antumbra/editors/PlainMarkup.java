package antumbra.editors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Recognises rich text that parsing and cleaning would give back unchanged: well-nested paragraphs, headings, lists and
 * emphasis, without attributes. Reading it once costs a small part of building its tree.
 */
final class PlainMarkup {
    private enum Role {
        /** Holds anything but list items. */
        SECTION,
        LIST,
        ITEM,
        /** Holds only text and inline elements. */
        PARAGRAPH,
        INLINE,
        BREAK;

        boolean holds(Role child) {
            return child == INLINE
                    || child == BREAK
                    || (child == ITEM ? this == LIST : this == SECTION || this == ITEM);
        }
    }

    private static final Map<String, Role> ROLES = roles(Map.of(
            Role.SECTION, "blockquote",
            Role.LIST, "ul ol",
            Role.ITEM, "li",
            Role.PARAGRAPH, "p h1 h2 h3 h4 h5 h6",
            Role.INLINE, "b code em i s span strong sub sup u",
            Role.BREAK, "br"));
    private static final Map<String, Character> ENTITIES =
            Map.of("&amp;", '&', "&lt;", '<', "&gt;", '>', "&nbsp;", ' ');
    private static final int MAX_DEPTH = 8;

    private final String markup;
    private final Deque<String> open = new ArrayDeque<>();
    private final char @Nullable [] words;
    private int length;

    private PlainMarkup(String markup, boolean wantsWords) {
        this.markup = markup;
        words = wantsWords ? new char[markup.length()] : null;
    }

    static boolean isPlain(String markup) {
        return new PlainMarkup(markup, false).read();
    }

    /** The words, with single spaces between them; null unless the markup is plain. */
    static @Nullable String text(String markup) {
        PlainMarkup plain = new PlainMarkup(markup, true);
        return plain.read() ? new String(requireNonNull(plain.words), 0, plain.length).trim() : null;
    }

    private boolean read() {
        int at = 0;
        while (at >= 0 && at < markup.length()) {
            char next = markup.charAt(at);
            at = next == '<' ? afterTag(at) : next == '&' ? afterEntity(at) : afterText(at);
        }
        return at >= 0 && open.isEmpty();
    }

    /** This and the next two give -1 for what is not plain. */
    private int afterText(int from) {
        int at = from;
        while (at < markup.length() && isOrdinary(markup.charAt(at))) {
            at++;
        }
        for (int i = from; words != null && i < at; i++) {
            add(markup.charAt(i));
        }
        return at == from ? -1 : at;
    }

    private int afterTag(int at) {
        int end = markup.indexOf('>', at);
        boolean closes = markup.startsWith("</", at);
        String name = end < 0 ? "" : markup.substring(at + (closes ? 2 : 1), end);
        Role role = ROLES.get(name);
        if (role == null || !(closes ? name.equals(open.poll()) : opens(name, role))) {
            return -1;
        }
        if (role != Role.INLINE) {
            add(' ');
        }
        return end + 1;
    }

    private int afterEntity(int at) {
        String entity = markup.substring(at, Math.max(at, markup.indexOf(';', at) + 1));
        Character meant = ENTITIES.get(entity);
        if (meant == null) {
            return -1;
        }
        add(meant);
        return at + entity.length();
    }

    private boolean opens(String name, Role role) {
        Role parent = open.isEmpty() ? Role.SECTION : requireNonNull(ROLES.get(open.element()));
        if (role != Role.BREAK) {
            open.push(name);
        }
        return parent.holds(role) && open.size() <= MAX_DEPTH;
    }

    /** Whether it is written as it is, and is part of the words or a space between them. */
    private static boolean isOrdinary(char character) {
        if (character < 0x7f) {
            return character >= ' '
                    ? character != '<' && character != '>' && character != '&'
                    : character == '\n' || character == '\t';
        }
        return character > 0xa0 && character != 0xad && character != 0x200b && character < Character.MIN_SURROGATE;
    }

    private void add(char character) {
        if (words != null && (character > ' ' || (length > 0 && words[length - 1] != ' '))) {
            words[length++] = character > ' ' ? character : ' ';
        }
    }

    private static Map<String, Role> roles(Map<Role, String> names) {
        Map<String, Role> roles = new HashMap<>();
        names.forEach((role, list) -> List.of(list.split(" ")).forEach(name -> roles.put(name, role)));
        return roles;
    }
}
