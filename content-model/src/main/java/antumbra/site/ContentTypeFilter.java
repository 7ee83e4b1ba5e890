package antumbra.site;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** {@code contentType:a,b} and {@code contentType:!a,b}. */
@API(status = API.Status.STABLE)
public final class ContentTypeFilter implements Filter {
    @Override
    public @Nullable Predicate<Page> filter(String option, Site site) {
        String aliases = Options.after("contentType:", option);
        return aliases == null
                ? null
                : Options.anyOf(
                        aliases, Fields.CONTENT_TYPE, alias -> Stream.of(value -> value.compareToIgnoreCase(alias)));
    }
}
