@NullMarked
package antumbra.backoffice.documents;

import org.jspecify.annotations.NullMarked;
