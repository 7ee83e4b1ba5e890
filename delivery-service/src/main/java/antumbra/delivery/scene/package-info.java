@NullMarked
package antumbra.delivery.scene;

import org.jspecify.annotations.NullMarked;
