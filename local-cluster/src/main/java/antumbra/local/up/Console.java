package antumbra.local.up;

import antumbra.local.client.Accounts;
import java.io.PrintWriter;
import java.util.Optional;

/** What {@code up} tells the person who started it. The only secret it shows is the first password, which is kept nowhere. */
record Console(PrintWriter out, PrintWriter err) {

    void say(String line) {
        out.println(line);
        out.flush();
    }

    void warn(String line) {
        err.println("antumbra: " + line);
        err.flush();
    }

    void announce(
            Layout layout,
            DataDirectory directory,
            DatabaseLogin database,
            boolean hasHomePage,
            Optional<String> firstPassword) {
        say("\nAntumbra is ready.\n");
        row("Site", layout.siteUrl());
        row("Backoffice", layout.backoffice().url());
        layout.replicas().forEach(replica -> row(replica.name(), replica.url()));
        row("Database", database);
        row("Logs", directory.logs());
        row("API token", "\"token\" in " + directory.clusterFile());
        firstPassword.ifPresent(password -> {
            say("");
            row("Sign in as", Accounts.ADMIN);
            row("Password", password);
            say("\nThe password is shown only now. `antumbra reset-password` makes a new one.");
        });
        say("\nTry:\n\n  curl " + layout.siteUrl() + Probes.CONTENT + (hasHomePage ? "/item/" : ""));
        say("\nCtrl-C stops the cluster.");
    }

    private void row(String label, Object value) {
        say("  %-12s %s".formatted(label, value));
    }
}
