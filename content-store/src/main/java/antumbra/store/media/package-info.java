@NullMarked
package antumbra.store.media;

import org.jspecify.annotations.NullMarked;
