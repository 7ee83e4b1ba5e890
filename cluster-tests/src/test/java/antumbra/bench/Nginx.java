package antumbra.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import antumbra.harness.Machine;
import antumbra.test.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The baseline: one worker that answers every path with the same file, which it keeps open, and logs nothing. */
final class Nginx implements AutoCloseable {
    private final int port = Machine.freePorts(1);
    private final Path folder;
    private final Process process;

    Nginx(byte[] answer) throws IOException {
        // The worker of a root's nginx is nobody, who may not reach the project's folder.
        folder = Files.createTempDirectory(
                "nginx", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
        Files.write(folder.resolve("answer"), answer);
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; worker_processes 1; pid pid; error_log log;
                events {}
                http {
                    access_log off; open_file_cache max=10; keepalive_requests 100000000;
                    client_body_temp_path t; proxy_temp_path t; fastcgi_temp_path t; uwsgi_temp_path t; scgi_temp_path t;
                    server { listen 127.0.0.1:%d; root .; location / { try_files /answer =404; } }
                }""".formatted(port));
        process = new ProcessBuilder(
                        Machine.tool("nginx").toString(), "-p", folder + "/", "-c", "nginx.conf", "-e", "log")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        await().ignoreExceptions()
                .untilAsserted(
                        () -> assertThat(new Http(url()).get("/").bytes()).isEqualTo(answer));
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        process.waitFor();
        Machine.delete(folder);
    }
}
