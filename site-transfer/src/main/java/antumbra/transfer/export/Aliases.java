package antumbra.transfer.export;

import antumbra.model.Texts;

/** Makes aliases for what an old export knows only by its caption. */
public final class Aliases {
    

    private Aliases() {}

    /** "Main Text" gives {@code mainText}. */
    public static String of(String caption) {
        return Texts.camelCase(caption);
    }
}
