package antumbra.editors;

import java.util.Set;

/**
 * How rich text is served.
 *
 * @param asJson a tree of elements instead of markup
 * @param embedHosts the lower-case hosts that an iframe may load from
 */
public record RichTextOptions(boolean asJson, Set<String> embedHosts) {}
