package antumbra.local.project;

import antumbra.local.system.Home;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Writes a Maven project for a site's own code, with a passing test.")
public final class NewCommand implements Runnable {

    @Parameters(paramLabel = "DIR", description = "A folder that is empty, or does not exist yet.")
    private Path folder;

    @Option(
            names = "--package",
            paramLabel = "NAME",
            description = "The Java package and Maven group (default: ${DEFAULT-VALUE}).")
    private String javaPackage = SiteProject.TEMPLATE_PACKAGE;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        new SiteProject(folder.toAbsolutePath().normalize(), javaPackage)
                .writeFrom(Home.existing(Home.folder().resolve("site-template")));
        spec.commandLine()
                .getOut()
                .printf(
                        "Wrote the project to %s. In that folder, run:%n  mvn package%n  antumbra up --services target%n",
                        folder);
    }
}
