package antumbra.transfer.export;

import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A domain, with its name and culture as the export spells them. */
@API(status = API.Status.INTERNAL)
public record ExportedDomain(
        String name, String culture, @Nullable UUID document, int sortOrder) {}
