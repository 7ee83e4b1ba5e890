package antumbra.kubernetes;

/** A server of the test's own on a loopback port, and the name and port by which pods know it. */
record Server(String host, int port, int loopbackPort) {
    static Server https(String host, int loopbackPort) {
        return new Server(host, 443, loopbackPort);
    }

    boolean isHttps() {
        return port == 443;
    }
}
