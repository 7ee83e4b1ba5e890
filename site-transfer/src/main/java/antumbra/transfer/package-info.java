/** Imports whole sites: an uploaded archive is read, checked as a whole and then stored in one action. */
@NullMarked
package antumbra.transfer;

import org.jspecify.annotations.NullMarked;
