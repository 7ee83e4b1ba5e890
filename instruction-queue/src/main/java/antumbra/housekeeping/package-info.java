/** The built-in jobs that know nothing of content. */
@NullMarked
package antumbra.housekeeping;

import org.jspecify.annotations.NullMarked;
