/** Reads untrusted zip files within fixed limits. Nothing is unpacked to disk. */
@NullMarked
package antumbra.transfer.zip;

import org.jspecify.annotations.NullMarked;
