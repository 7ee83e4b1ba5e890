@NullMarked
package antumbra.website;

import org.jspecify.annotations.NullMarked;
