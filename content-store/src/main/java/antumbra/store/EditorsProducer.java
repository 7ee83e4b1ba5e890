package antumbra.store;

import antumbra.editors.PropertyEditors;
import jakarta.inject.Singleton;

/** The property editors that both services use. */
@Singleton
final class EditorsProducer {
    @jakarta.enterprise.inject.Produces
    @Singleton
    PropertyEditors editors() {
        return PropertyEditors.builtIn();
    }
}
