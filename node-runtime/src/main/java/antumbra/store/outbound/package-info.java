/** What a node may call. */
@NullMarked
package antumbra.store.outbound;

import org.jspecify.annotations.NullMarked;
