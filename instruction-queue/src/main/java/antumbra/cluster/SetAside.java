package antumbra.cluster;

import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * What replicas hold back because it is past a limit.
 *
 * @param items those that are named, which may be fewer than the total
 */
@API(status = API.Status.INTERNAL)
public record SetAside(int total, List<SetAsideItem> items) {
    public static final SetAside NONE = new SetAside(0, List.of());
    public static final int MAX_NAMED = 100;

    /** @param excess what it holds too much of */
    public record SetAsideItem(String kind, UUID id, String name, String excess) {}
}
