@NullMarked
package antumbra.delivery.website;

import org.jspecify.annotations.NullMarked;
