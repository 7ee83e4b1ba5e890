package antumbra.local.up;

import java.io.PrintWriter;

/** What {@code up} tells the person who started it. It names where the secrets are, never what they are. */
record Console(PrintWriter out, PrintWriter err) {

    void say(String line) {
        out.println(line);
        out.flush();
    }

    void warn(String line) {
        err.println("antumbra: " + line);
        err.flush();
    }

    void announce(Layout layout, DataDirectory directory, DatabaseLogin database, boolean hasHomePage) {
        say("\nAntumbra is ready.\n");
        row("Site", layout.siteUrl());
        row("Backoffice", layout.backoffice().url());
        layout.replicas().forEach(replica -> row(replica.name(), replica.url()));
        row("Database", database);
        row("Logs", directory.logs());
        row("API token", "\"token\" in " + directory.clusterFile());
        say("\nTry:\n\n  curl " + layout.siteUrl() + Probes.CONTENT + (hasHomePage ? "/item/" : ""));
        say("\nCtrl-C stops the cluster.");
    }

    private void row(String label, Object value) {
        say("  %-12s %s".formatted(label, value));
    }
}
