package antumbra.backoffice.http;

import jakarta.enterprise.context.RequestScoped;

/** Whether the current request may have a large body. Only one from a known caller may. */
@RequestScoped
public class BodyAllowance {
    private boolean large;

    public void allowLarge() {
        large = true;
    }

    boolean allowsLarge() {
        return large;
    }
}
