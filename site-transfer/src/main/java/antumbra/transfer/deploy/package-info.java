@NullMarked
package antumbra.transfer.deploy;

import org.jspecify.annotations.NullMarked;
