package antumbra.media;

import java.security.SecureRandom;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Chooses the folder of a new file. It is a single service: a bean of this type replaces the configured one. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface MediaPathScheme {
    /** Eight random letters and digits, as in {@code dozdrg2f/quay.jpg}. */
    MediaPathScheme UNIQUE = (fileName, numbers) -> new SecureRandom()
                    .ints(8, 0, 32)
                    .mapToObj(digit -> Integer.toString(digit + 4, 36))
                    .collect(Collectors.joining())
            + "/" + fileName;

    /** Umbraco 7's, as in {@code 1001/quay.jpg}. */
    MediaPathScheme NUMBERED = (fileName, numbers) -> numbers.getAsLong() + "/" + fileName;

    /**
     * A path that no other file has.
     *
     * @param fileName already safe for a URL
     * @param numbers gives a number that is new to the whole cluster
     */
    String path(String fileName, LongSupplier numbers);
}
