package antumbra.test;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** A built service in this process. Its own class loader keeps its beans and its settings apart from the others'. */
final class EmbeddedNode extends TestNode {
    /** Above system properties and the environment, which all nodes share. */
    private static final String ORDINAL = "500";

    private final BuiltService service;
    private @Nullable CompletableFuture<AutoCloseable> running;

    EmbeddedNode(BuiltService service, String name, Path folder) {
        super(name, folder);
        this.service = service;
        set("config_ordinal", ORDINAL);
        set("quarkus.log.console.enabled", false)
                .set("quarkus.log.file.enabled", true)
                .set("quarkus.log.file.path", logFile());
        set("quarkus.log.file.format", "${quarkus.log.console.format}")
                .set("quarkus.log.file.rotation.rotate-on-boot", false);
        set("quarkus.shutdown.delay", "0s");
    }

    @Override
    public TestNode start() {
        if (running != null) {
            throw new IllegalStateException(name() + " is running already.");
        }
        // As a replica's main method does.
        System.setProperty("vertx.disableURIValidation", "true");
        // Or the node would make its log manager that of the whole process.
        LogManager.getLogManager();
        ClassLoader loader = Unchecked.call(this::loader);
        running = on(loader, () -> {
            AutoCloseable application = (AutoCloseable) loader.loadClass("io.quarkus.runner.ApplicationImpl")
                    .getConstructor()
                    .newInstance();
            application.getClass().getMethod("start", String[].class).invoke(application, (Object) new String[0]);
            // The JDK has one registry of image formats, which it fills only once by itself.
            synchronized (EmbeddedNode.class) {
                ImageIO.scanForPlugins();
            }
            return () -> on(loader, () -> {
                        application.close();
                        return application;
                    })
                    .get(1, TimeUnit.MINUTES);
        });
        return this;
    }

    @Override
    protected void requireRunning() {
        if (requireNonNull(running, "The node has not been started").isCompletedExceptionally()) {
            running.join();
        }
    }

    @Override
    public void close() {
        CompletableFuture<AutoCloseable> started = running;
        running = null;
        if (started != null && !started.isCompletedExceptionally()) {
            Unchecked.call(() -> {
                started.get(2, TimeUnit.MINUTES).close();
                return started;
            });
        }
    }

    private ClassLoader loader() throws IOException {
        Path resources = Files.createDirectories(folder().resolve("settings"));
        // So that it logs through its own copy of that manager, and so to its own file.
        Files.writeString(
                Files.createDirectories(resources.resolve("META-INF/services"))
                        .resolve("org.jboss.logging.LoggerProvider"),
                "org.jboss.logging.JBossLogManagerProvider");
        Properties properties = new Properties();
        properties.putAll(settings());
        try (OutputStream file = Files.newOutputStream(resources.resolve("application.properties"))) {
            properties.store(file, null);
        }
        return new IndexedClassLoader(
                name(),
                Stream.concat(Stream.of(resources), service.classPath().stream())
                        .toList());
    }

    /** The threads that the work starts inherit the loader. */
    private <T> CompletableFuture<T> on(ClassLoader loader, Callable<T> work) {
        return CompletableFuture.supplyAsync(() -> Unchecked.call(work), task -> {
            Thread thread = new Thread(task, name());
            thread.setContextClassLoader(loader);
            thread.setDaemon(true);
            thread.start();
        });
    }
}
