package antumbra.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.test.Http;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schema check finds each kind of mistake, however deep it lies. */
@Tag("paired")
class SchemasTest {
    private static final String CONTAINER = "/spec/template/spec/containers/0";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"\" | specs | {} | specs",
                "\"\" | apiVersion | 'apps/v1beta1' | Kubernetes has no",
                "\"\" | kind | 'Deploymnet' | Kubernetes has no",
                "/metadata | lables | {} | lables",
                "/metadata/labels | version | 1 | labels.version",
                "/spec | selector | | selector",
                "/spec | minReadySeconds | '10' | minReadySeconds",
                "/spec | minReadySeconds | null | minReadySeconds",
                "/spec/strategy | type | 'Rolling' | strategy.type",
                CONTAINER + " | name | | name",
                CONTAINER + "/securityContext | readOnlyRootFileSystem | true | readOnlyRootFileSystem",
                CONTAINER + "/readinessProbe/httpGet | port | true | httpGet.port",
                CONTAINER + "/resources/limits | memory | '2GB' | limits.memory"
            })
    void aMistakeIsNamed(String where, String field, String value, String expected) {
        JsonNode deployment =
                Manifests.overlay("production").delivery().object().deepCopy();
        assertThat(Schemas.faultsOf(deployment)).isEmpty();

        ObjectNode parent = (ObjectNode) deployment.at(where);
        if (value == null) {
            parent.remove(field);
        } else {
            parent.set(field, Http.json(value));
        }
        assertThat(Schemas.faultsOf(deployment)).anyMatch(fault -> fault.contains(expected));
    }
}
