package antumbra.delivery.replica;

import antumbra.editors.ContentLimits;
import antumbra.model.Json;
import antumbra.node.Progress;
import antumbra.store.replication.ItemKind;
import antumbra.store.replication.ReplicatedItem;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Set;
import org.jboss.logging.Logger;

/** Sets aside an item whose values are past the limits. Saving refuses those, but earlier versions did not. */
final class Screening {
    private static final Logger LOG = Logger.getLogger(Screening.class);
    private static final Set<ItemKind> WITH_VALUES = EnumSet.of(ItemKind.DOCUMENT, ItemKind.DRAFT, ItemKind.MEDIA);

    private Screening() {}

    static ReplicatedItem of(ReplicatedItem item) {
        Progress.made();
        ReplicatedItem screened = item.excess() == null && WITH_VALUES.contains(item.kind()) ? screen(item) : item;
        if (screened.excess() != null) {
            LOG.warnf("%s is set aside, since it holds %s", item, screened.excess());
        }
        return screened;
    }

    private static ReplicatedItem screen(ReplicatedItem item) {
        byte[] body = item.body();
        try {
            String excess = body == null ? null : ContentLimits.excess(body, Progress::made);
            return body == null || excess == null
                    ? item
                    : ReplicatedItem.setAside(item.kind(), item.id(), shell(body), item.fingerprint(), excess);
        } catch (IOException | UncheckedIOException unreadable) {
            throw new IllegalArgumentException("Cannot apply " + item + ": " + unreadable.getMessage(), unreadable);
        }
    }

    private static byte[] shell(byte[] body) throws IOException {
        ObjectNode shell = Json.object();
        try (JsonParser json = Json.MAPPER.createParser(body)) {
            json.nextToken();
            // Every kind has its values last, so they are not read again.
            for (String member = json.nextFieldName();
                    member != null && !member.equals("values");
                    member = json.nextFieldName()) {
                json.nextToken();
                shell.set(member, json.readValueAsTree());
            }
        }
        return Json.bytes(shell.set("values", Json.array()));
    }
}
