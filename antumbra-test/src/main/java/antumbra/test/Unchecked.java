package antumbra.test;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;

/** Spares tests the checked exceptions. */
@API(status = API.Status.INTERNAL)
public final class Unchecked {
    private Unchecked() {}

    public static <T> T call(Callable<T> work) {
        try {
            return work.call();
        } catch (RuntimeException failure) {
            throw failure;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }
}
