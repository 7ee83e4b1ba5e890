package antumbra.composition;

import org.apiguardian.api.API;

/**
 * Edits the collections once, at start. Make it a CDI bean in an indexed jar; it needs no registration. Antumbra's own
 * composers run first, and the rest by class name, unless {@link ComposeBefore} or {@link ComposeAfter} says otherwise.
 */
@API(status = API.Status.STABLE)
public interface Composer {
    void compose(Composition composition);
}
