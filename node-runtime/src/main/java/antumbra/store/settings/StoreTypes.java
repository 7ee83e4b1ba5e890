package antumbra.store.settings;

import antumbra.cluster.ThisNode;
import antumbra.files.FileSystem;
import antumbra.files.FileSystems;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** Refuses a type of store that nothing provides. Only composers know which others there are, so this waits for them. */
@Singleton
@API(status = API.Status.INTERNAL)
public final class StoreTypes {
    private static final Set<String> BUILT_IN = Set.of("database", "disk", "s3", "azure");

    StoreTypes() {}

    /** For a store that is opened during the start. Quarkus shows this kind of exception without a stack trace. */
    public static FileSystem open(FileSystems stores, String area) {
        try {
            return stores.open(area);
        } catch (IllegalArgumentException wrong) {
            throw new ConfigurationException(wrong.getMessage());
        }
    }

    static boolean isBuiltIn(String type) {
        return BUILT_IN.contains(type.strip().toLowerCase(Locale.ROOT));
    }

    void check(@Observes @Priority(2) StartupEvent event, FileSystems stores, ThisNode node) {
        for (String area : MissingCompanions.areas(node.service())) {
            if (!isBuiltIn(stores.settings(area).type())) {
                open(stores, area).close();
            }
        }
    }
}
