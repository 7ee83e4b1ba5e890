package antumbra.local.client;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "reset-password", description = "Gives a user a new password, prints it, and signs them out.")
public final class ResetPasswordCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "LOGIN",
            defaultValue = Accounts.ADMIN,
            description = "The user's login (default: ${DEFAULT-VALUE}).")
    private String login;

    @Mixin
    private ClusterOptions cluster;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        String password = new Accounts(cluster.connect()).resetPassword(login);
        spec.commandLine().getOut().printf("  Sign in as   %s%n  Password     %s%n", login, password);
    }
}
