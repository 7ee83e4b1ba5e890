package antumbra.website;

import static antumbra.harness.SharedCluster.EDITOR;
import static antumbra.harness.SharedCluster.site;
import static antumbra.harness.SharedCluster.unique;

import antumbra.test.Http;
import java.util.UUID;

/** A site of one test's own, on a host of its own, in the shared cluster. */
final class TestSite {
    final String host = unique("site") + ".test";
    final String type = EDITOR.type(
            "title:TextBox",
            "body:RichText",
            "robotsTag:TextArea",
            "umbracoUrlAlias:TextBox",
            "umbracoRedirect:ContentPicker",
            "umbracoNaviHide:TrueFalse");
    final UUID root = EDITOR.page(type, null, unique("Root"), "{'title':'The Gazette'}");

    TestSite() {
        EDITOR.bind(root, "{'name':'%s'}", host);
    }

    UUID page(String name, String values, Object... arguments) {
        return EDITOR.page(type, root, name, values, arguments);
    }

    Http visitor() {
        return site().with("Host", host);
    }

    Http.Reply get(String path) {
        return visitor().get(path);
    }

    Http.Reply set(String what, String json, Object... arguments) {
        return EDITOR.api().put("/api/v1/sites/" + root + "/" + what, json, arguments);
    }
}
