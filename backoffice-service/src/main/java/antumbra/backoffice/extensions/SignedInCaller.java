package antumbra.backoffice.extensions;

import jakarta.inject.Singleton;
import io.quarkus.arc.Arc;
import antumbra.store.Caller;
import antumbra.store.service.RequestCaller;
import org.jspecify.annotations.Nullable;
import antumbra.backoffice.access.SignedIn;

/** Has the content service act for whoever sent the current request. */
@Singleton
final class SignedInCaller implements RequestCaller {
    private final SignedIn signedIn;

    SignedInCaller(SignedIn signedIn) { this.signedIn = signedIn; }

    @Override public @Nullable Caller current() {
        return Arc.container().requestContext().isActive() && signedIn.isKnown() ? signedIn.caller() : null;
    }
}
