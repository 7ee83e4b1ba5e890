@NullMarked
package antumbra.backoffice.imports;

import org.jspecify.annotations.NullMarked;
