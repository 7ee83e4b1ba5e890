@NullMarked
package antumbra.delivery.images;

import org.jspecify.annotations.NullMarked;
