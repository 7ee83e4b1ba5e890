package antumbra.delivery;

import static antumbra.harness.SharedCluster.CLUSTER;
import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.unique;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.harness.Machine;
import antumbra.test.Http;
import antumbra.test.TestNode;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Sets up a site, and runs src/test/clients against it. */
class NpmClientsTest {
    @Test
    void clientsWrittenForUmbracoWorkUnmodified() {
        String row = EDITOR.typeWith("'element':true", "{'alias':'text','editor':'Umbraco.TextBox'}");
        String type = EDITOR.type("body:RichText", "hidden:TrueFalse");
        UUID root = EDITOR.page(type, null, unique("Site"), "{}");
        UUID news = EDITOR.page(type, root, "News", "{}");
        String blocks = EDITOR.block(row, "{'alias':'text','value':'Doors open at six'}")
                .replace("BlockList", "RichText");
        UUID gala = EDITOR.page(
                type,
                news,
                "Gala",
                "{'body':{'blocks':%s,'markup':'<p style=\"text-align: right\"><b>Fish</b> <i>&amp; chips</i> "
                        + "<a href=\"/{localLink:%s}#top\" data-anchor=\"#top\" type=\"document\">news</a></p><umb-rte-block data-content-key=\"%s\"></umb-rte-block>'}}",
                blocks,
                news,
                Http.json(blocks).at("/contentData/0/key").asText());
        EDITOR.page(type, gala, "Tickets", "{}");
        EDITOR.page(type, news, "Hidden", "{'hidden':true}");
        Path clients = Machine.newFolder("clients");
        Machine.succeed("cp", "-R", "src/test/clients/.", clients);

        try (TestNode replica = CLUSTER.replica("json")
                .set("antumbra.delivery.rich-text-as-json", true)
                .set("antumbra.node.role", "subscriber")
                .start()) {
            Machine.succeed("npm", "ci", "--prefix", clients);
            String report = Machine.succeed(
                    "env", "SITE=" + replica.awaitReady().url(), "ROOT=" + root, "npm", "test", "--prefix", clients);

            assertThat(report).containsPattern("pass 3\\b");
        }
    }
}
