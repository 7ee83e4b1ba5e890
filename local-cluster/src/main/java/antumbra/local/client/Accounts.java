package antumbra.local.client;

import antumbra.local.system.Failure;
import antumbra.local.system.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives users generated passwords. The backoffice keeps only a hash, so the caller must show each one. */
public record Accounts(ManagementApi api) {
    public static final String ADMIN = "admin";

    /** Without the characters that are mistaken for each other. Twenty of them hold 99 bits. */
    private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

    private static final SecureRandom RANDOM = new SecureRandom();

    /** The first administrator's password, unless there are users already. */
    public Optional<String> createFirstAdministrator() {
        return api.users().isEmpty() ? Optional.of(createAdministrator()) : Optional.empty();
    }

    String resetPassword(String login) {
        JsonNode users = api.users();
        for (JsonNode user : users) {
            if (user.path("login").asText().equalsIgnoreCase(login)) {
                if (user.path("disabled").asBoolean()) {
                    throw new Failure("The user " + login + " is disabled. An administrator must enable them first.");
                }
                String password = generate();
                api.replaceUser(
                        user.path("id").asText(),
                        user.<ObjectNode>deepCopy()
                                .retain("login", "name", "group", "branch")
                                .put("password", password));
                return password;
            }
        }
        if (users.isEmpty() && login.equals(ADMIN)) {
            return createAdministrator();
        }
        throw new Failure("There is no user " + login + ".");
    }

    private String createAdministrator() {
        String password = generate();
        api.createUser(Json.object()
                .put("login", ADMIN)
                .put("name", "Administrator")
                .put("group", "administrator")
                .put("password", password));
        return password;
    }

    private static String generate() {
        return Stream.generate(() -> RANDOM.ints(5, 0, ALPHABET.length())
                        .mapToObj(at -> ALPHABET.substring(at, at + 1))
                        .collect(Collectors.joining()))
                .limit(4)
                .collect(Collectors.joining("-"));
    }
}
