package antumbra.delivery.extensions;

import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The paths that a Jakarta REST template, such as <code>/polls/{id: \d+}</code>, stands for. */
final class PathTemplate {
    private static final Pattern PARAMETER = Pattern.compile("\\{[^:{}]+(?::((?:[^{}]|\\{[^{}]*})+))?}");

    private final Pattern paths;

    /** @param open whether anything may follow it */
    PathTemplate(String template, boolean open) {
        StringBuilder regex = new StringBuilder();
        Matcher parameter = PARAMETER.matcher(template);
        int from = 0;
        for (; parameter.find(); from = parameter.end()) {
            regex.append(Pattern.quote(template.substring(from, parameter.start())))
                    .append(
                            parameter.group(1) == null
                                    ? "[^/]+"
                                    : "(?:" + parameter.group(1).strip() + ")");
        }
        paths = Pattern.compile(regex + Pattern.quote(template.substring(from)) + (open ? "(?:/.*)?" : "/?"));
    }

    boolean matches(String rawPath) {
        try {
            return paths.matcher(rawPath).matches()
                    || (rawPath.indexOf('%') >= 0
                            && paths.matcher(new QueryStringDecoder(rawPath).path())
                                    .matches());
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }
}
