package antumbra.store.outbound;

import antumbra.model.Rejection;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The hosts that may be called. An entry without a port allows only the scheme's own. */
@API(status = API.Status.INTERNAL)
public final class AllowList {
    private static final Pattern ENTRY = Pattern.compile("(?:(?:\\*\\.)?[a-z0-9.-]+|\\[[0-9a-f:.]+])(?::\\d{1,5})?");

    private final List<String> entries;

    public AllowList(String setting, List<String> hosts) {
        entries = hosts.stream()
                .map(host -> host.strip().toLowerCase(Locale.ROOT))
                .toList();
        for (String entry : entries) {
            if (!ENTRY.matcher(entry).matches()) {
                throw new ConfigurationException(
                        setting + ": expected host, host:port or *.domain, but got " + Rejection.quote(entry) + ".");
            }
        }
    }

    /** An http or https address with a host, and without a user, whose password would then lie in content. */
    public static boolean isWeb(URI address) {
        return String.valueOf(address.getScheme()).matches("(?i)https?")
                && address.getHost() != null
                && address.getRawUserInfo() == null;
    }

    public static int port(URI address) {
        return address.getPort() >= 0 ? address.getPort() : ownPort(address);
    }

    private static int ownPort(URI address) {
        return "https".equalsIgnoreCase(address.getScheme()) ? 443 : 80;
    }

    public boolean allows(URI address) {
        if (!isWeb(address)) {
            return false;
        }
        String host = address.getHost().toLowerCase(Locale.ROOT);
        return has(host + ":" + port(address)) || (port(address) == ownPort(address) && has(host));
    }

    private boolean has(String name) {
        return entries.stream()
                .anyMatch(entry -> entry.startsWith("*.") ? name.endsWith(entry.substring(1)) : name.equals(entry));
    }
}
