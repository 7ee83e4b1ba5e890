package antumbra.kubernetes;

import antumbra.harness.Machine;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;

/** One for every name under example.com, and a trust store that holds nothing else. */
final class Certificate {
    static final String PASSWORD = "for-the-tests";
    static final Path KEYS = Machine.newFolder("certificate").resolve("keys.p12");
    static final Path TRUST_STORE = KEYS.resolveSibling("cacerts");

    static {
        Machine.succeed(
                Sandbox.JAVA.resolve("bin/keytool"),
                "-genkeypair",
                "-alias",
                "example",
                "-keyalg",
                "EC",
                "-dname",
                "CN=*.example.com",
                "-keystore",
                KEYS,
                "-storepass",
                PASSWORD);
        Machine.unchecked(() -> {
            KeyStore keys = KeyStore.getInstance(KEYS.toFile(), PASSWORD.toCharArray());
            // The format that Java can read without its password.
            KeyStore trusted = KeyStore.getInstance("JKS");
            trusted.load(null, null);
            trusted.setCertificateEntry("example", keys.getCertificate("example"));
            try (OutputStream file = Files.newOutputStream(TRUST_STORE)) {
                trusted.store(file, PASSWORD.toCharArray());
            }
            return trusted;
        });
    }

    private Certificate() {}
}
