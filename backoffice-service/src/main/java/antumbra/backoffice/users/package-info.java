/** The people who work in the backoffice, and how they sign in. */
@NullMarked
package antumbra.backoffice.users;

import org.jspecify.annotations.NullMarked;
