package antumbra.transfer.export;

import antumbra.schema.DataType;
import antumbra.schema.Language;
import java.util.List;
import java.util.UUID;

/**
 * An export's schema, and the means to read its documents one at a time.
 *
 * @param location where it lies in the archive, for messages that concern no one file
 * @param protectedDocuments the tops of branches that have public access rules, where those are stated apart
 */
public record Export(
        String location,
        List<Sourced<Language>> languages,
        List<Sourced<DataType>> dataTypes,
        List<Sourced<ExportedType>> contentTypes,
        List<Sourced<ExportedDomain>> domains,
        List<Sourced<UUID>> protectedDocuments,
        List<DocumentSource> documents) {}
