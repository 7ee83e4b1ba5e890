@NullMarked
package antumbra.store.housekeeping;

import org.jspecify.annotations.NullMarked;
