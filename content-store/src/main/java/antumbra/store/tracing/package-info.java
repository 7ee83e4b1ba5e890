/** What Antumbra adds to Quarkus's OpenTelemetry. None of it runs while tracing is off. */
@NullMarked
package antumbra.store.tracing;

import org.jspecify.annotations.NullMarked;
