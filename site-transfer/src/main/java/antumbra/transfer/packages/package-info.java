@NullMarked
package antumbra.transfer.packages;

import org.jspecify.annotations.NullMarked;
