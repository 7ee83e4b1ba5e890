package antumbra.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.content.PropertyValue;
import java.net.URLDecoder;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Where media is served.
 *
 * @param prefix a path such as {@code /media}, or a CDN's address, without a trailing slash
 */
@API(status = API.Status.STABLE)
public record MediaUrls(String prefix) {
    /** What stored values begin with, whatever the prefix. Replicas always answer there too. */
    public static final String STORED = "/media/";

    private static final Pattern IN_TEXT = Pattern.compile(
            "(?<![\\w/.-])/media/([^\"'\\\\?#<>]{1,300}?\\.\\w{1,12})(?![\\w.])", Pattern.CASE_INSENSITIVE);

    /** The paths of the files that values name by their address alone, as upload fields and pasted links do. */
    public static Set<String> pathsIn(List<PropertyValue> values) {
        return values.stream()
                .flatMap(value -> IN_TEXT.matcher(
                                value.value().isTextual()
                                        ? value.value().textValue()
                                        : value.value().toString())
                        .results())
                .map(match -> decoded(match.group(1)).replace('\0', ' '))
                .collect(Collectors.toSet());
    }

    private static String decoded(String path) {
        try {
            return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return path;
        }
    }

    /** As in Umbraco, spaces and accents are left as they are. */
    public String of(MediaFile file) {
        return prefix + "/"
                + file.path().replace("%", "%25").replace("?", "%3F").replace("#", "%23");
    }

    /** The address at which to serve one that a value stores. */
    public String ofStored(String url) {
        return url.regionMatches(true, 0, STORED, 0, STORED.length())
                ? prefix + url.substring(STORED.length() - 1)
                : url;
    }
}
