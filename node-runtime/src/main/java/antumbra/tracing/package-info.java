/** What Antumbra adds to, and keeps out of, traces. */
@NullMarked
package antumbra.tracing;

import org.jspecify.annotations.NullMarked;
