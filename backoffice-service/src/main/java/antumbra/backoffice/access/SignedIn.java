package antumbra.backoffice.access;

import static java.util.Objects.requireNonNull;

import antumbra.store.Caller;
import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;

/** Who is making the current request. */
@RequestScoped
public class SignedIn {
    private @Nullable Identity identity;

    public Identity identity() {
        return requireNonNull(identity, "The request has not been authenticated");
    }

    public boolean isKnown() {
        return identity != null;
    }

    /** As the audit trail has it. */
    public String name() {
        return identity().login();
    }

    public Caller caller() {
        return new Caller(
                name(), identity().group().includes(Group.EDITOR), identity().branch());
    }

    public boolean administersSite() {
        return identity().group() == Group.ADMINISTRATOR && identity().branch() == null;
    }

    void identify(Identity identity) {
        this.identity = identity;
    }
}
