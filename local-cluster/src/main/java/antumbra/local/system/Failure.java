package antumbra.local.system;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** Something went wrong that the user can act on. The message is all they see, so it names the cause. */
public class Failure extends RuntimeException {

    public Failure(String message) {
        super(message);
    }

    /** Reads as "{@code what}: the cause". */
    public Failure(String what, Throwable cause) {
        super(what + ": " + describe(cause), cause);
    }

    private static String describe(Throwable cause) {
        String message = cause.getMessage();
        if (message == null) {
            return cause.getClass().getSimpleName();
        }
        // The message of these exceptions is only a path.
        if (cause instanceof AccessDeniedException) {
            return "permission denied on " + message;
        }
        if (cause instanceof NoSuchFileException) {
            return message + " does not exist";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "the file " + message + " is in the way";
        }
        if (cause instanceof FileSystemLoopException) {
            return "the link " + message + " leads in a circle";
        }
        return message.lines().findFirst().orElse(message);
    }
}
