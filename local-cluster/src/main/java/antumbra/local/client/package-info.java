/** The commands that call the management API. */
@NullMarked
package antumbra.local.client;

import org.jspecify.annotations.NullMarked;
