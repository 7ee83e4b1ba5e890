@NullMarked
package antumbra.delivery.links;

import org.jspecify.annotations.NullMarked;
