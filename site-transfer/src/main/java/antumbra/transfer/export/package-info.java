/** What an export says, whatever its format. Each format's reader produces this, and the plan consumes it. */
@NullMarked
package antumbra.transfer.export;

import org.jspecify.annotations.NullMarked;
