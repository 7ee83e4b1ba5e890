/** Checks an export against the site and works out what to store. Knows no format and no database. */
@NullMarked
package antumbra.transfer.plan;

import org.jspecify.annotations.NullMarked;
