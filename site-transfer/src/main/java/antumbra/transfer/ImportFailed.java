package antumbra.transfer;

import antumbra.transfer.export.Findings;
import java.util.List;
import org.apiguardian.api.API;

/** An export that cannot be imported. Nothing has changed. Both lists are bounded, and safe to store as text. */
@API(status = API.Status.INTERNAL)
public final class ImportFailed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final List<String> errors;
    private final List<String> warnings;

    ImportFailed(Findings findings) {
        super(findings.errors().get(0), null, false, false);
        errors = findings.errors();
        warnings = findings.warnings();
    }

    public List<String> errors() {
        return errors;
    }

    public List<String> warnings() {
        return warnings;
    }
}
