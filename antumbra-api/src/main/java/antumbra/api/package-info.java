/** What a site's own code injects to read and change content. */
@NullMarked
package antumbra.api;

import org.jspecify.annotations.NullMarked;
