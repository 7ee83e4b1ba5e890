/** The site as one request sees it. */
@NullMarked
package antumbra.delivery.site;

import org.jspecify.annotations.NullMarked;
