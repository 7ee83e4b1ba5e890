package antumbra.backoffice.extensions;

import antumbra.backoffice.access.SignedIn;
import antumbra.store.Caller;
import antumbra.store.service.RequestCaller;
import io.quarkus.arc.Arc;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Has the content service act for whoever sent the current request. */
@Singleton
final class SignedInCaller implements RequestCaller {
    private final SignedIn signedIn;

    SignedInCaller(SignedIn signedIn) {
        this.signedIn = signedIn;
    }

    @Override
    public @Nullable Caller current(boolean forChange) {
        if (!Arc.container().requestContext().isActive() || !signedIn.isKnown()) {
            return null;
        }
        if (forChange) {
            signedIn.identity().requireWriteAccess();
        }
        return signedIn.caller();
    }
}
