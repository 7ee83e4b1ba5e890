@NullMarked
package antumbra.media;

import org.jspecify.annotations.NullMarked;
