@NullMarked
package antumbra.backoffice.files;

import org.jspecify.annotations.NullMarked;
