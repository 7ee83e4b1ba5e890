/** What a replica keeps on the heap: the schema, the tree and the routes, but no values. */
@NullMarked
package antumbra.delivery.state;

import org.jspecify.annotations.NullMarked;
