@NullMarked
package antumbra.editors;

import org.jspecify.annotations.NullMarked;
