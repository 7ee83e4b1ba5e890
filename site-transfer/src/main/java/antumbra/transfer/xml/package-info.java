/** Reads untrusted XML files within fixed limits, however they were saved. */
@NullMarked
package antumbra.transfer.xml;

import org.jspecify.annotations.NullMarked;
