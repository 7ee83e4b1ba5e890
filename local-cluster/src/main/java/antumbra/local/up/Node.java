package antumbra.local.up;

import java.net.URI;

/** One service process of the cluster. */
record Node(String name, String service, int port, int managementPort) {

    static final String BACKOFFICE = "backoffice";
    static final String DELIVERY = "delivery";

    boolean isBackoffice() {
        return service.equals(BACKOFFICE);
    }

    URI url() {
        return Layout.url(port);
    }

    URI managementUrl() {
        return Layout.url(managementPort);
    }
}
