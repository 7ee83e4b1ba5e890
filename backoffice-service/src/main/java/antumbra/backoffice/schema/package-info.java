@NullMarked
package antumbra.backoffice.schema;

import org.jspecify.annotations.NullMarked;
