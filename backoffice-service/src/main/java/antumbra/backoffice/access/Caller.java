package antumbra.backoffice.access;

import static java.util.Objects.requireNonNull;

import antumbra.store.Action;
import antumbra.store.Edit;
import antumbra.store.Territory;
import jakarta.enterprise.context.RequestScoped;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Who is making the current request. */
@RequestScoped
public class Caller {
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

    public Territory territory() {
        return new Territory(name(), identity().branch());
    }

    public boolean administersSite() {
        return identity().group() == Group.ADMINISTRATOR && identity().branch() == null;
    }

    /** The action, undone for a writer if the check finds that it touched what is live. */
    public <T> Action<T> ifWriterPasses(Action<T> action, Consumer<Edit> check) {
        return identity().group() == Group.WRITER ? action.followedBy(check) : action;
    }

    void identify(Identity identity) {
        this.identity = identity;
    }
}
