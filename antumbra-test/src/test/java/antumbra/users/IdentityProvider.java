package antumbra.users;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.harness.Machine;
import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OpenID Connect provider that signs in, at once, whoever the test says. */
final class IdentityProvider implements AutoCloseable {
    private final KeyPair keys = newKeys();
    private final HttpServer server;
    private final String issuer;
    private volatile Map<String, String> authorization = Map.of();
    private volatile String claims = "{}";
    private volatile KeyPair signer = keys;

    IdentityProvider(int port) {
        issuer = "http://127.0.0.1:" + port;
        server = Machine.unchecked(() -> HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0));
        server.createContext(
                "/.well-known/openid-configuration",
                call -> answer(
                        call,
                        200,
                        Map.of(
                                "issuer",
                                issuer,
                                "authorization_endpoint",
                                issuer + "/authorize",
                                "token_endpoint",
                                issuer + "/token",
                                "jwks_uri",
                                issuer + "/keys")));
        server.createContext(
                "/keys",
                call -> answer(
                        call,
                        200,
                        Map.of(
                                "keys",
                                List.of(Map.of(
                                        "kty",
                                        "RSA",
                                        "kid",
                                        "1",
                                        "use",
                                        "sig",
                                        "alg",
                                        "RS256",
                                        "e",
                                        "AQAB",
                                        "n",
                                        base64(((RSAPublicKey) keys.getPublic())
                                                .getModulus()
                                                .toByteArray()))))));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        server.start();
    }

    /** Adds to, or replaces, the claims of a valid ID token. */
    void vouchFor(String template, Object... arguments) {
        claims = template.formatted(arguments);
        signer = keys;
    }

    void signWithAnotherKey() {
        signer = newKeys();
    }

    private void authorize(HttpExchange call) throws IOException {
        authorization = form(call.getRequestURI().getRawQuery());
        call.getResponseHeaders()
                .set(
                        "Location",
                        authorization.get("redirect_uri") + "?code=granted&state="
                                + Http.encode(authorization.get("state")));
        answer(call, 302, Map.of());
    }

    private void token(HttpExchange call) throws IOException {
        Map<String, String> request = form(new String(call.getRequestBody().readAllBytes(), UTF_8));
        byte[] proof = Machine.unchecked(() -> MessageDigest.getInstance("SHA-256")
                .digest(request.getOrDefault("code_verifier", "").getBytes(UTF_8)));
        if (!base64(proof).equals(authorization.get("code_challenge"))
                || !call.getRequestHeaders().containsKey("Authorization")) {
            answer(call, 400, Map.of("error", "invalid_grant"));
            return;
        }
        long now = Instant.now().getEpochSecond();
        ObjectNode all = Http.JSON
                .createObjectNode()
                .put("iss", issuer)
                .put("sub", "someone")
                .put("aud", authorization.get("client_id"))
                .put("nonce", authorization.get("nonce"))
                .put("iat", now)
                .put("exp", now + 300);
        all.setAll((ObjectNode) Http.json(claims));
        answer(call, 200, Map.of("token_type", "Bearer", "access_token", "opaque", "id_token", sign(all)));
    }

    private String sign(JsonNode payload) {
        String signed = Stream.of(Http.json("{'alg':'RS256','kid':'1'}"), payload)
                .map(part -> base64(part.toString().getBytes(UTF_8)))
                .collect(Collectors.joining("."));
        return Machine.unchecked(() -> {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(signer.getPrivate());
            signature.update(signed.getBytes(UTF_8));
            return signed + "." + base64(signature.sign());
        });
    }

    private static KeyPair newKeys() {
        return Machine.unchecked(() -> KeyPairGenerator.getInstance("RSA").generateKeyPair());
    }

    private static Map<String, String> form(String encoded) {
        return Stream.of(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static void answer(HttpExchange call, int status, Object json) throws IOException {
        byte[] body = Http.JSON.writeValueAsBytes(json);
        call.getResponseHeaders().set("Content-Type", "application/json");
        call.sendResponseHeaders(status, body.length);
        call.getResponseBody().write(body);
        call.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
