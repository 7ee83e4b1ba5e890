@NullMarked
package antumbra.routing;

import org.jspecify.annotations.NullMarked;
