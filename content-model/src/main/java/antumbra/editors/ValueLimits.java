package antumbra.editors;

import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.schema.DataType;
import antumbra.schema.PropertyType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The limits that show only once values have been read by their editors: a list or JSON can be stored as text. */
final class ValueLimits implements ValueWalk.Visitor {
    private static final int MAX_LINKS = 20_000;
    private static final int MAX_ENTRIES = 100_000;

    private int links;
    private int entries;

    /** Why one value, as its editor read it, could not be served; null if it can. */
    static @Nullable String fault(JsonNode read, DataType type, PropertyEditors editors) {
        try {
            Texts.check("", editors.editor(type) instanceof RawEditor ? Json.unwrap(read) : read);
        } catch (Rejection unfit) {
            // The field is a place inside the value, and the caller names the value.
            return unfit.getMessage().substring(String.valueOf(unfit.field()).length() + ": ".length());
        }
        return type.editor().equalsIgnoreCase(Markdown.EDITOR) && read.isTextual()
                ? Markdown.fault(read.textValue())
                : null;
    }

    @Override
    public void property(String field, PropertyType property, JsonNode value, boolean empty) {
        entries += value.isArray() ? value.size() : 0;
    }

    @Override
    public void link(UUID item) {
        links++;
    }

    @Nullable
    String excess() {
        return links > MAX_LINKS
                ? "more than " + ContentLimits.figure(MAX_LINKS) + " links to pages and media"
                : entries > MAX_ENTRIES ? "more than " + ContentLimits.figure(MAX_ENTRIES) + " entries in lists" : null;
    }
}
