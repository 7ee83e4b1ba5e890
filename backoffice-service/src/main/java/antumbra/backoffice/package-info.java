@NullMarked
package antumbra.backoffice;

import org.jspecify.annotations.NullMarked;
