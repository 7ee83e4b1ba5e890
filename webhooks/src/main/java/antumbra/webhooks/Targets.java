package antumbra.webhooks;

import antumbra.cluster.ThisNode;
import antumbra.model.Rejection;
import antumbra.store.outbound.AllowList;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;

/** The addresses that this node lets webhooks have. Another node's list may differ, so both saving and sending ask. */
@io.quarkus.runtime.Startup
@Singleton
final class Targets {
    private static final String SETTING = "antumbra.webhooks.allowed-hosts";
    private static final int MAX_LENGTH = 2000;

    private final AllowList allowed;
    private final String node;

    Targets(WebhookSettings settings, ThisNode node) {
        allowed = new AllowList(SETTING, settings.allowedHosts().orElse(List.of()));
        this.node = node.name();
    }

    /** No message quotes the address, since its path is often a secret. */
    static URI parse(String url) {
        try {
            URI address = new URI(url.strip());
            if (url.length() <= MAX_LENGTH && AllowList.isWeb(address) && address.getRawFragment() == null) {
                return address;
            }
        } catch (URISyntaxException malformed) {
            throw Rejection.invalid("url", "it is not an address: " + malformed.getReason() + ".");
        }
        throw Rejection.invalid(
                "url",
                "expected an http or https address of at most " + MAX_LENGTH
                        + " characters, without a user or a fragment.");
    }

    static String origin(URI address) {
        return (address.getScheme() + "://" + address.getRawAuthority()).toLowerCase(Locale.ROOT);
    }

    void require(URI address) {
        if (!allowed.allows(address)) {
            throw Rejection.invalid(
                    "url", address.getRawAuthority() + " is not in " + SETTING + " on the node " + node + ".");
        }
    }
}
