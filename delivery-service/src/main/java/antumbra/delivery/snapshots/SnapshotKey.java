package antumbra.delivery.snapshots;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.delivery.index.DamagedIndex;
import antumbra.queue.Connections;
import antumbra.queue.Sql;
import antumbra.queue.TimeLimits;
import java.security.GeneralSecurityException;
import java.security.spec.AlgorithmParameterSpec;
import java.sql.SQLException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Encrypts snapshots under a secret that only the database has. Each stored file has a key of its own, derived from
 * its path, and no path is used for two contents: that is what makes a fixed nonce safe.
 */
final class SnapshotKey {
    private static final String DERIVATION = "HmacSHA256";

    /** The JVM uses the processor's AES instructions only once a method has been called often. */
    private static final int SLICE = 2048;

    private final SecretKeySpec secret;

    SnapshotKey(byte[] secret) {
        this.secret = new SecretKeySpec(secret, DERIVATION);
    }

    static SnapshotKey read(Connections database) throws SQLException {
        return Sql.transaction(
                database,
                TimeLimits.READ,
                connection -> Sql.one(
                        connection, "select secret from snapshot_key", row -> new SnapshotKey(row.getBytes(1))));
    }

    /** Encrypts or decrypts a part in place. Lucene's own checksums tell whether it is intact. */
    void crypt(String path, byte[] part) {
        try {
            Cipher cipher = cipher("AES/CTR/NoPadding", Cipher.ENCRYPT_MODE, path, new IvParameterSpec(new byte[16]));
            for (int at = 0; at < part.length; at += SLICE) {
                cipher.update(part, at, Math.min(SLICE, part.length - at), part, at);
            }
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    byte[] seal(String path, byte[] manifest) {
        try {
            return authenticating(Cipher.ENCRYPT_MODE, path).doFinal(manifest);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** @throws DamagedIndex unless it is exactly what was sealed for that path under this key */
    byte[] unseal(String path, byte[] sealed) {
        try {
            return authenticating(Cipher.DECRYPT_MODE, path).doFinal(sealed);
        } catch (GeneralSecurityException | java.security.ProviderException refused) {
            throw new DamagedIndex("its manifest is damaged, or belongs to another database", refused);
        }
    }

    private Cipher authenticating(int mode, String path) throws GeneralSecurityException {
        return cipher("AES/GCM/NoPadding", mode, path, new GCMParameterSpec(128, new byte[12]));
    }

    private Cipher cipher(String algorithm, int mode, String path, AlgorithmParameterSpec nonce)
            throws GeneralSecurityException {
        Mac derivation = Mac.getInstance(DERIVATION);
        derivation.init(secret);
        Cipher cipher = Cipher.getInstance(algorithm);
        cipher.init(mode, new SecretKeySpec(derivation.doFinal(path.getBytes(UTF_8)), "AES"), nonce);
        return cipher;
    }
}
