package antumbra.local.up;

import antumbra.local.system.Failure;
import antumbra.local.system.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Made at the first start and kept, so that the database still opens and scripts keep their token. */
record Secrets(String databasePassword, String adminToken) {

    private static final SecureRandom RANDOM = new SecureRandom();

    static Secrets keptIn(Path file) {
        if (Files.notExists(file)) {
            Json.write(file, Json.object().put("databasePassword", generate()).put("adminToken", generate()));
        }
        JsonNode kept = Json.read(file);
        return new Secrets(required(kept, "databasePassword", file), required(kept, "adminToken", file));
    }

    private static String generate() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    private static String required(JsonNode kept, String field, Path file) {
        String value = kept.path(field).asText("");
        if (value.isEmpty()) {
            throw new Failure(file + " is damaged: it has no " + field + ".");
        }
        return value;
    }

    @Override
    public String toString() {
        return "Secrets[hidden]";
    }
}
