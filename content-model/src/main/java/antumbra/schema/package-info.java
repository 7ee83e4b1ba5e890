@NullMarked
package antumbra.schema;

import org.jspecify.annotations.NullMarked;
