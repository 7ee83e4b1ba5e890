package antumbra.backoffice.imports;

import antumbra.transfer.ImportReport;
import antumbra.transfer.Progress;
import antumbra.transfer.Tally;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How an import is going.
 *
 * @param state running, done or failed
 * @param position where it went live; null until then, and in a dry run
 * @param progress null once it has ended
 */
public record ImportStatus(
        UUID id,
        String state,
        boolean dryRun,
        @Nullable Long position,
        Progress.@Nullable Step progress,
        List<String> errors,
        List<String> warnings,
        Map<String, Tally> summary,
        List<ImportReport.Change> changes) {}
