package antumbra.operating;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Cluster;
import antumbra.harness.Node;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** That the check is in the real services, and how a refusal looks there. StartGateTest has the cases. */
@Tag("paired")
class WrongSettingsTest {
    private static final Cluster CLUSTER = new Cluster("wrong-settings");

    @AfterAll
    static void stop() throws Exception {
        CLUSTER.close();
    }

    @Test
    void aReplicaNamesEveryWrongSettingAndNothingElse() {
        String withoutItsName = CLUSTER.database().jdbcUrl().replaceFirst("(:\\d+)/.*", "$1");
        Node replica = CLUSTER.replica("wrong-replica")
                .set("ANTUMBRA_REPLICA_POLL_INTERVAL", "0s")
                .set("ANTUMBRA_DELIVERY_CACHE_SIZE", "plenty")
                .set("QUARKUS_DATASOURCE_JDBC_URL", withoutItsName + "?password=hunter2")
                .set("ANTUMBRA_KEEP_TRAHS", "30d");

        assertThat(refusal(replica))
                .contains(
                        "antumbra.replica.poll-interval (ANTUMBRA_REPLICA_POLL_INTERVAL) must be a duration above zero",
                        "antumbra.delivery.cache-size (ANTUMBRA_DELIVERY_CACHE_SIZE) must be a size",
                        "quarkus.datasource.jdbc.url (QUARKUS_DATASOURCE_JDBC_URL) must be of the form",
                        "ANTUMBRA_KEEP_TRAHS is not a setting. Did you mean ANTUMBRA_KEEP_TRASH?")
                .doesNotContain("hunter2", "admin-token");
    }

    @Test
    void aBackofficeNamesWhatItLacksAndAMisspeltProperty() {
        Node backoffice = CLUSTER.backoffice("wrong-backoffice")
                .set("ANTUMBRA_ADMIN_TOKEN", "")
                .set("JDK_JAVA_OPTIONS", "-Dantumbra.sign-in.atempts=3");

        assertThat(refusal(backoffice))
                .contains(
                        "antumbra.admin-token (ANTUMBRA_ADMIN_TOKEN) is required.",
                        "antumbra.sign-in.atempts is not a setting. Did you mean antumbra.sign-in.attempts?");
    }

    @Test
    void aTypeOfStoreThatNothingProvidesStopsTheStart() {
        Node replica = CLUSTER.replica("wrong-store").set("ANTUMBRA_FILES_MEDIA_TYPE", "floppy");

        assertThat(refusal(replica)).contains("antumbra.files.media.type must be", "not 'floppy'");
    }

    private static String refusal(Node node) {
        assertThat(node.start().awaitExit()).as(node::log).isEqualTo(1);
        assertThat(node.log()).doesNotContain("\tat ", "Exception");
        return node.log();
    }
}
