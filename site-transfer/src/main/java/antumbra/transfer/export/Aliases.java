package antumbra.transfer.export;

import antumbra.model.Texts;
import org.apiguardian.api.API;

/** Makes aliases for what an old export knows only by its caption. */
@API(status = API.Status.INTERNAL)
public final class Aliases {

    private Aliases() {}

    /** "Main Text" gives {@code mainText}. */
    public static String of(String caption) {
        return Texts.camelCase(caption);
    }
}
