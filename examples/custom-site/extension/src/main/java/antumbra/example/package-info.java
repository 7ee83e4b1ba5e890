/** A site's own code. One jar holds it, and is built into both services. */
@NullMarked
package antumbra.example;

import org.jspecify.annotations.NullMarked;
