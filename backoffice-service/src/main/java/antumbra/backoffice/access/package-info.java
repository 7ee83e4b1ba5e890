@NullMarked
package antumbra.backoffice.access;

import org.jspecify.annotations.NullMarked;
