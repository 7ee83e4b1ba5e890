/** Full-text search over the published site. */
@NullMarked
package antumbra.delivery.search;

import org.jspecify.annotations.NullMarked;
