/** What a replica gives to a site's own routes. */
@NullMarked
package antumbra.delivery.extensions;

import org.jspecify.annotations.NullMarked;
