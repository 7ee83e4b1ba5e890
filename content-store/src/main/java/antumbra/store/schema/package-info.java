@NullMarked
package antumbra.store.schema;

import org.jspecify.annotations.NullMarked;
