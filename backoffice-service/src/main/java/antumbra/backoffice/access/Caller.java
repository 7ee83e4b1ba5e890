package antumbra.backoffice.access;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;

/** Who is making the current request. */
@RequestScoped
public class Caller {
    private @Nullable String name;

    public String name() {
        return requireNonNull(name, "The request has not been authenticated");
    }

    void identify(String name) {
        this.name = name;
    }
}
