@NullMarked
package antumbra.transfer.migrators;

import org.jspecify.annotations.NullMarked;
