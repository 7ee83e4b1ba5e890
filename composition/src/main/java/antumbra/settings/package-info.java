/** How the code says what its settings mean. */
@NullMarked
package antumbra.settings;

import org.jspecify.annotations.NullMarked;
