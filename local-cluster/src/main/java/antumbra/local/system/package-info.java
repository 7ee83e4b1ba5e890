/** Processes, files and waiting: what the other packages need from the operating system. */
@NullMarked
package antumbra.local.system;

import org.jspecify.annotations.NullMarked;
