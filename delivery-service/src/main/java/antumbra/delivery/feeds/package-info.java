/** The feeds route, and the built-in sources. */
@NullMarked
package antumbra.delivery.feeds;

import org.jspecify.annotations.NullMarked;
