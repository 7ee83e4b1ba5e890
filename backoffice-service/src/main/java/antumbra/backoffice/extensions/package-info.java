/** What the backoffice gives to a site's own routes. */
@NullMarked
package antumbra.backoffice.extensions;

import org.jspecify.annotations.NullMarked;
