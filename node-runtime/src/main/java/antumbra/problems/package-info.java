/** The form in which both services say what went wrong. */
@NullMarked
package antumbra.problems;

import org.jspecify.annotations.NullMarked;
