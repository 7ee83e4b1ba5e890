package antumbra.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Pictures;
import antumbra.test.Editor;
import antumbra.test.Http;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("paired")
@Tag("soak")
class TrialTest {
    @Test
    void podsThatAreAheadOfTheirDatabaseWaitForItAndThenWorkWithoutTls() throws Exception {
        try (Surroundings surroundings = new Surroundings("trial", "antumbra-postgres")) {
            surroundings.secret("antumbra-database", Map.of("username", "trial", "password", "tries"));
            Manifests trial = Manifests.overlay("trial");
            Pod backoffice =
                    surroundings.pod("backoffice-t4c8d", trial.backoffice()).start();
            Pod delivery = surroundings.pod("delivery-r6b2n", trial.delivery()).start();
            List<Pod> pods = List.of(backoffice, delivery);
            for (Pod pod : pods) {
                pod.awaitPassing("startup");
                assertThat(pod.passes("liveness")).isTrue();
                assertThat(pod.passes("readiness")).isFalse();
            }

            // What PostgreSQL's image does on its first start.
            surroundings.cluster.execute("create user trial superuser password 'tries'");
            surroundings.cluster.execute("create database antumbra owner trial");
            pods.forEach(pod -> pod.awaitPassing("readiness"));

            Http.Reply session = backoffice
                    .http()
                    .post("/api/v1/session", "{'login':'admin','password':'%s'}", Surroundings.FIRST_PASSWORD);
            assertThat(session.status()).isEqualTo(200);
            assertThat(session.header("Set-Cookie")).doesNotContain("Secure");
            Editor.MediaItem quay = backoffice.editor().addFile(null, "quay.jpg", Pictures.of("jpg", 80, 40));
            assertThat(Pictures.describe(delivery.http().at(quay.position()).get(quay.url() + "?width=20")))
                    .startsWith("20x10");
            pods.forEach(Pod::assertNoComplaintAboutItsSetup);
        }
    }
}
