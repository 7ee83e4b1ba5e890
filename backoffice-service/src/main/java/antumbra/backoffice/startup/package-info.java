/** What the backoffice does to its database before it serves. */
@NullMarked
package antumbra.backoffice.startup;

import org.jspecify.annotations.NullMarked;
