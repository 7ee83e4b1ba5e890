@NullMarked
package antumbra.delivery.assets;

import org.jspecify.annotations.NullMarked;
