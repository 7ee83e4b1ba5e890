package antumbra.transfer;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The outcome of an import that succeeded.
 *
 * @param summary by kind of item, such as {@code documents}
 * @param changes the first thousand items that were created or changed, the schema first
 */
@API(status = API.Status.INTERNAL)
public record ImportReport(List<String> warnings, Map<String, Tally> summary, List<Change> changes) {
    /**
     * One item that was created or changed.
     *
     * @param differences for a changed schema item, each setting with its old value and its new
     */
    public record Change(String kind, String id, String name, String outcome, List<String> differences) {}
}
