/** Stops a node whose settings are wrong before anything has used them, and says which they are. */
@NullMarked
package antumbra.store.settings;

import org.jspecify.annotations.NullMarked;
