/** What both services read from the Jakarta REST routes of a site's own code. */
@NullMarked
package antumbra.routes;

import org.jspecify.annotations.NullMarked;
