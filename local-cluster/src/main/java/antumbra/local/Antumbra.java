package antumbra.local;

import antumbra.local.client.CopyMediaCommand;
import antumbra.local.client.ExportCommand;
import antumbra.local.client.ImportCommand;
import antumbra.local.client.RebuildCommand;
import antumbra.local.client.ResetPasswordCommand;
import antumbra.local.client.SchemaCommand;
import antumbra.local.client.StatusCommand;
import antumbra.local.client.TransferCommand;
import antumbra.local.project.NewCommand;
import antumbra.local.system.Failure;
import antumbra.local.up.UpCommand;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. Whatever a user can put right is reported in words, with no stack trace. */
@Command(
        name = "antumbra",
        description = "Runs an Antumbra cluster on this machine, and manages a running one.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Antumbra.Version.class,
        subcommands = {
            UpCommand.class,
            NewCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            TransferCommand.class,
            SchemaCommand.class,
            StatusCommand.class,
            RebuildCommand.class,
            ResetPasswordCommand.class,
            CopyMediaCommand.class
        })
public final class Antumbra {

    private Antumbra() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Antumbra())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, args) -> reportUsage(mistake))
                .setExecutionExceptionHandler(Antumbra::reportFailure);
    }

    private static int reportUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        command.getErr()
                .printf(
                        "antumbra: %s (see `%s --help`)%n",
                        mistake.getMessage(), command.getCommandSpec().qualifiedName());
        return ExitCode.USAGE;
    }

    private static int reportFailure(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (!(failure instanceof Failure || failure instanceof InvalidPathException)) {
            throw failure;
        }
        command.getErr().println("antumbra: " + failure.getMessage());
        return ExitCode.SOFTWARE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Antumbra.class.getPackage().getImplementationVersion();
            return new String[] {"antumbra " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
