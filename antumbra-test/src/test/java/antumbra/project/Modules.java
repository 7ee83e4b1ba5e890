package antumbra.project;

import antumbra.harness.Machine;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The compiled source of the project's modules. */
final class Modules {
    /** All that an extension compiles against. */
    static final List<String> API =
            List.of("antumbra-api", "composition", "content-model", "instruction-queue", "file-systems");

    static final List<String> LIBRARIES = Stream.concat(
                    API.stream(),
                    Stream.of(
                            "node-runtime",
                            "content-json",
                            "content-store",
                            "site-transfer",
                            "kafka-relay",
                            "webhooks",
                            "antumbra-test"))
            .toList();

    static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(Stream.concat(
                            LIBRARIES.stream(), Stream.of("backoffice-service", "delivery-service", "local-cluster"))
                    .map(module -> Machine.REPOSITORY.resolve(module + "/target/classes"))
                    .toList());

    private Modules() {}

    static String of(JavaClass type) {
        return Machine.REPOSITORY
                .relativize(Path.of(type.getSource().orElseThrow().getUri()))
                .getName(0)
                .toString();
    }
}
