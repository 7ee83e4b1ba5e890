package antumbra.templates;

import io.quarkus.qute.TemplateException;
import java.util.concurrent.CompletionException;
import org.apiguardian.api.API;

/** A template could not be rendered. The message is for its author. */
@API(status = API.Status.INTERNAL)
public final class TemplateFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TemplateFailure(String message) {
        super(message, null, false, false);
    }

    TemplateFailure(String message, Throwable cause) {
        super(message, cause, false, false);
    }

    /** Qute wraps whatever is thrown, once for each section around it. */
    static TemplateFailure of(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null
                && (cause instanceof TemplateException || cause instanceof CompletionException)) {
            cause = cause.getCause();
        }
        if (cause instanceof TemplateFailure failure) {
            return failure;
        }
        return new TemplateFailure(
                cause instanceof StackOverflowError ? "It is nested too deep." : String.valueOf(cause.getMessage()),
                cause);
    }
}
