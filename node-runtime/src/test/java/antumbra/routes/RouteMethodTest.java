package antumbra.routes;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.junit.jupiter.api.Test;

class RouteMethodTest {
    @Path("/polls/")
    @RolesAllowed("editor")
    interface Polls {
        @POST
        @Path("{id}")
        void close();

        @GET
        @PermitAll
        String list();
    }

    static final class Implementation implements Polls {
        @Override
        public void close() {}

        @Override
        public String list() {
            return "";
        }
    }

    @Test
    void pathsAndRulesAreInheritedAndAMethodsRuleWins() {
        assertThat(RouteMethod.of(Implementation.class)
                        .map(route -> route.httpMethod() + " " + route.pathTemplate() + " " + route.needsSignIn()))
                .containsOnly("POST /polls/{id} true", "GET /polls false");
        assertThat(RouteMethod.of(String.class)).isEmpty();
    }
}
