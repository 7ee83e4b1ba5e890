package antumbra.store;

import antumbra.model.Rejection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Works out a new order for the children of a document or of a media item. */
@API(status = API.Status.INTERNAL)
public final class SiblingOrder {
    private SiblingOrder() {}

    /**
     * The new sort order of each child that gets one, when the listed children come first.
     *
     * @param children a condition on the table that takes the parent's id as its one parameter
     */
    public static Map<UUID, Integer> changes(
            Reading reading, String table, String children, @Nullable UUID parentId, List<UUID> first) {
        Map<UUID, Integer> current = new LinkedHashMap<>();
        reading.list(
                        "select id, sort_order from " + table + " where " + children + " order by sort_order, id",
                        row -> Map.entry(row.getObject(1, UUID.class), row.getInt(2)),
                        parentId)
                .forEach(child -> current.put(child.getKey(), child.getValue()));
        Map<UUID, Integer> wanted = new LinkedHashMap<>();
        for (UUID id : first) {
            if (!current.containsKey(id) || wanted.put(id, wanted.size()) != null) {
                throw Rejection.invalid("ids", id + " is not a child of that parent, or is listed twice.");
            }
        }
        current.keySet().forEach(id -> wanted.putIfAbsent(id, wanted.size()));
        wanted.entrySet().removeIf(child -> child.getValue().equals(current.get(child.getKey())));
        return wanted;
    }
}
