package antumbra.transfer.export;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A domain, with its name and culture as the export spells them. */
public record ExportedDomain(
        String name, String culture, @Nullable UUID document, int sortOrder) {}
