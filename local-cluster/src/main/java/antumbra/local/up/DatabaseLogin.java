package antumbra.local.up;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.local.system.Failure;
import java.net.URLDecoder;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** How the nodes reach the database. The URL never holds the login's password, because drivers and pools log URLs. */
record DatabaseLogin(String url, String username, String password) {

    /** The driver logs a URL that it cannot parse. A field, since a logger that is collected forgets its level. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    /** A user or password in the URL is moved out of it, and yields to one that is given apart. */
    static DatabaseLogin parse(String url, @Nullable String username, @Nullable String password) {
        DRIVER_LOG.setLevel(Level.OFF);
        String[] parts = url.split("\\?", 2);
        if (parts[0].matches(".*[@;&].*") || !driverAccepts(url)) {
            throw new Failure("--jdbc-url must look like jdbc:postgresql://HOST:PORT/DATABASE?user=NAME.");
        }
        Map<String, String> login = new HashMap<>();
        StringJoiner others = new StringJoiner("&", "?", "").setEmptyValue("");
        for (String parameter : parts.length == 2 ? parts[1].split("&", -1) : new String[0]) {
            String[] pair = parameter.split("=", 2);
            if (pair.length == 2 && pair[0].matches("user|password")) {
                login.put(pair[0], URLDecoder.decode(pair[1], UTF_8));
            } else {
                others.add(parameter);
            }
        }
        return new DatabaseLogin(
                parts[0] + others,
                Objects.requireNonNullElse(username, login.getOrDefault("user", System.getProperty("user.name"))),
                Objects.requireNonNullElse(password, login.getOrDefault("password", "")));
    }

    private static boolean driverAccepts(String url) {
        try {
            return DriverManager.getDriver(url).acceptsURL(url);
        } catch (SQLException e) {
            return false;
        }
    }

    /** Logs in once, so that a wrong address or password is named at once and not by nodes that never get ready. */
    void verify() {
        Properties properties = new Properties();
        properties.setProperty("user", username);
        properties.setProperty("loginTimeout", "15");
        if (!password.isEmpty()) {
            properties.setProperty("password", password);
        }
        try {
            DriverManager.getConnection(url, properties).close();
        } catch (SQLException e) {
            throw new Failure("Cannot connect to " + this, e);
        }
    }

    /** Leaves out the parameters too, which may hold the password of a key. */
    @Override
    public String toString() {
        return url.split("\\?", 2)[0];
    }
}
