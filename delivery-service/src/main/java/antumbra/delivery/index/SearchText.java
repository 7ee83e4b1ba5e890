package antumbra.delivery.index;

import antumbra.content.Outline;
import antumbra.content.Variant;
import antumbra.editors.PropertyEditors;
import antumbra.editors.ValueWalk;
import antumbra.schema.ContentType;
import antumbra.schema.Schema;
import antumbra.store.replication.DocumentItem;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;

/** The searchable text of a published document, and which schema items it took to find that text. */
public final class SearchText {
    /** Stands among {@link #used()} for the choice of default language. */
    public static final UUID DEFAULT_LANGUAGE = new UUID(0, 1);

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
        StringJoiner text = new StringJoiner("\n");
        new ValueWalk(schema, editors, culture, new ValueWalk.Visitor() {
                    @Override
                    public void text(Supplier<String> words) {
                        text.add(words.get());
                    }

                    @Override
                    public void uses(UUID schemaItem) {
                        used.add(schemaItem);
                    }
                })
                .document(type, document.values());
        return composed(text.toString());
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
                fields.add(new TextField(names.text(), in(type, culture), Field.Store.NO));
            }
        }
    }

    Set<UUID> used() {
        return used;
    }
}
