package antumbra.store.dictionary;

import antumbra.content.DictionaryItem;
import antumbra.model.Json;
import antumbra.model.Rejection;
import antumbra.model.Texts;
import antumbra.queue.Instruction;
import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Outcome;
import antumbra.store.Quota;
import antumbra.store.Reading;
import antumbra.store.Slice;
import antumbra.store.documents.Cultures;
import antumbra.store.replication.ItemKind;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The dictionary's actions and readings. A change is live at once: items have no drafts. */
@API(status = API.Status.INTERNAL)
public final class DictionaryItems {
    private DictionaryItems() {}

    /** Creates an item, or replaces all its translations. Blank ones are left out, so that fallbacks apply. */
    public static Action<UUID> save(String key, Map<String, @Nullable String> translations) {
        return edit -> {
            Map<String, String> texts = new TreeMap<>();
            translations.forEach((code, text) -> {
                String culture = Cultures.resolve(edit.schema(), "translations." + code, code);
                if (text != null && !text.isBlank()) {
                    texts.put(culture, text);
                }
            });
            return write(edit, new DictionaryItem(Texts.name("key", key), texts));
        };
    }

    private static UUID write(Edit edit, DictionaryItem item) {
        String json = Json.write(item);
        List<String> before = edit.list(
                "select definition from dictionary_item where id = ?",
                row -> row.getString(1),
                DictionaryItem.id(item.key()));
        long growth =
                Quota.checkItem(edit, "dictionary item", item.key(), before.isEmpty() ? null : before.get(0), json);
        edit.update(
                "insert into dictionary_item values (?, ?, ?::json) on conflict (id) do update set key = excluded.key, definition = excluded.definition",
                DictionaryItem.id(item.key()),
                item.key(),
                json);
        Quota.DICTIONARY.checkTotal(edit, growth);
        return instruct(edit, item.key(), "saved");
    }

    /** Stores an item from an export, unless the site has the same. */
    public static Outcome put(Edit edit, DictionaryItem item) {
        List<DictionaryItem> old = edit.list(
                "select definition from dictionary_item where id = ?",
                DictionaryItems::item,
                DictionaryItem.id(item.key()));
        if (old.contains(item)) {
            return Outcome.UNCHANGED;
        }
        write(edit, item);
        return old.isEmpty() ? Outcome.CREATED : Outcome.CHANGED;
    }

    public static Action<UUID> delete(String key) {
        return edit -> {
            if (edit.list("delete from dictionary_item where id = ? returning id", row -> true, DictionaryItem.id(key))
                    .isEmpty()) {
                throw Rejection.notFound("dictionary item", key);
            }
            return instruct(edit, key, "deleted");
        };
    }

    public static DictionaryItem read(Reading reading, String key) {
        return reading
                .list(
                        "select definition from dictionary_item where id = ?",
                        DictionaryItems::item,
                        DictionaryItem.id(key))
                .stream()
                .findFirst()
                .orElseThrow(() -> Rejection.notFound("dictionary item", key));
    }

    /** By key. */
    public static Slice<DictionaryItem> list(Reading reading, int skip, int take) {
        return new Slice<>(
                reading.list("select count(*) from dictionary_item", row -> row.getLong(1))
                        .get(0),
                reading.list(
                        "select definition from dictionary_item order by lower(key) offset ? limit ?",
                        DictionaryItems::item,
                        skip,
                        take));
    }

    private static DictionaryItem item(ResultSet row) throws SQLException {
        return Json.read(row.getString(1), DictionaryItem.class);
    }

    private static UUID instruct(Edit edit, String key, String event) {
        UUID id = DictionaryItem.id(key);
        edit.instruct(new Instruction(ItemKind.DICTIONARY_ITEM.subject(id), event, Json.write(Map.of("name", key))));
        return id;
    }
}
