package antumbra.delivery.index;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.editors.PropertyEditors;
import antumbra.editors.RichTextEditor;
import antumbra.editors.ValueWalk;
import antumbra.schema.ContentType;
import antumbra.schema.PropertyType;
import antumbra.schema.Schema;
import antumbra.store.replication.DocumentItem;
import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The searchable text of a published document, and which schema items it took to find that text. */
public final class SearchText {
    /** Stands among {@link #used()} for the choice of default language. */
    public static final UUID DEFAULT_LANGUAGE = new UUID(0, 1);

    private static final Logger LOG = Logger.getLogger(SearchText.class);
    /** Shared among a page's languages. */
    private static final int MAX_CHARACTERS = 1 << 20;

    private static final int MIN_CHARACTERS = 1 << 16;
    private static final int LONG_MARKUP = 1 << 16;

    /** A value that does not vary is met again in each language. */
    private final Map<String, String> parsed = new HashMap<>();

    private final DocumentItem document;
    private final Schema schema;
    private final PropertyEditors editors;
    private final Set<UUID> used = new HashSet<>();

    public SearchText(DocumentItem document, Schema schema, PropertyEditors editors) {
        this.document = document;
        this.schema = schema;
        this.editors = editors;
        used.add(DEFAULT_LANGUAGE);
        used.add(document.outline().contentType());
    }

    /** The text of every property that the type has now; values of properties that it lost stay out of search. */
    public String in(ContentType type, String culture) {
        return in(type, culture, MAX_CHARACTERS);
    }

    private String in(ContentType type, String culture, int length) {
        Words words = new Words();
        try {
            new ValueWalk(schema, editors, culture, words).document(type, document.values());
        } catch (RuntimeException | StackOverflowError failure) {
            // Failing here would stop every replica at this change.
            LOG.warnf(
                    failure,
                    "Search has only part of the text of the page %s",
                    document.outline().id());
        }
        return composed(LongText.within(words.text.toString(), length));
    }

    private final class Words implements ValueWalk.Visitor {
        final StringJoiner text = new StringJoiner("\n");
        private @Nullable String longMarkup;

        @Override
        public void property(String field, PropertyType property, JsonNode value, boolean empty) {
            String markup = value.path("markup").textValue();
            boolean isLong = markup != null && markup.length() > LONG_MARKUP;
            longMarkup = isLong
                            && new RichTextEditor()
                                    .aliases()
                                    .contains(schema.dataTypeOf(property).editor())
                    ? markup
                    : null;
        }

        @Override
        public void text(Supplier<String> words) {
            text.add(longMarkup == null ? words.get() : parsed.computeIfAbsent(longMarkup, markup -> words.get()));
            longMarkup = null;
        }

        @Override
        public void uses(UUID schemaItem) {
            used.add(schemaItem);
        }
    }

    /** Nothing below the first combining mark changes, and looking for one is much quicker than normalising. */
    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    void addFields(Document fields) {
        Outline outline = document.outline();
        ContentType type = schema.contentType(outline.contentType());
        if (type == null) {
            return;
        }
        Set<String> cultures = new TreeSet<>(Set.of(schema.defaultCulture()));
        if (type.variesByCulture()) {
            outline.variants().stream()
                    .map(Variant::culture)
                    .filter(Objects::nonNull)
                    .forEach(cultures::add);
        }
        for (String culture : cultures) {
            Variant variant = outline.variant(schema, culture);
            if (variant != null) {
                SearchFields names = SearchFields.of(type, culture, schema);
                fields.add(new TextField(names.name(), composed(variant.name()), Field.Store.NO));
                fields.add(new TextField(
                        names.text(),
                        in(type, culture, Math.max(MIN_CHARACTERS, MAX_CHARACTERS / cultures.size())),
                        Field.Store.NO));
            }
        }
    }

    Set<UUID> used() {
        return used;
    }
}
