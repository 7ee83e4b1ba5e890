/** The published site as code that runs in a request sees it, and the Delivery API's extension points. */
@NullMarked
package antumbra.site;

import org.jspecify.annotations.NullMarked;
