package antumbra.transfer.xml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An element. Names match in any letter case, and an absent child reads as an empty one.
 *
 * @param content the text directly inside it, exactly as written
 */
@API(status = API.Status.INTERNAL)
public record XmlElement(String name, Map<String, String> attributes, List<XmlElement> children, String content) {
    public boolean is(String wanted) {
        return name.equalsIgnoreCase(wanted);
    }

    public XmlElement child(String wanted) {
        for (XmlElement child : children) {
            if (child.is(wanted)) {
                return child;
            }
        }
        return new XmlElement(wanted, Map.of(), List.of(), "");
    }

    public List<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    /** Trimmed; empty if there is no such attribute. */
    public String attribute(String wanted) {
        return attributes.getOrDefault(wanted.toLowerCase(Locale.ROOT), "").strip();
    }

    /** The content, trimmed. */
    public String text() {
        return content.strip();
    }

    /** A child's trimmed content, or null if it is absent or blank. */
    public @Nullable String optional(String child) {
        String text = child(child).text();
        return text.isEmpty() ? null : text;
    }
}
