@NullMarked
package antumbra.content;

import org.jspecify.annotations.NullMarked;
