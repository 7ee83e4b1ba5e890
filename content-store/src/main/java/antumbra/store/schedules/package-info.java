/** Publishing at an instant: single documents, and releases that go live whole. */
@NullMarked
package antumbra.store.schedules;

import org.jspecify.annotations.NullMarked;
