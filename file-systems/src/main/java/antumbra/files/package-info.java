@NullMarked
package antumbra.files;

import org.jspecify.annotations.NullMarked;
