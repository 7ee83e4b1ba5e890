@NullMarked
package antumbra.delivery.media;

import org.jspecify.annotations.NullMarked;
