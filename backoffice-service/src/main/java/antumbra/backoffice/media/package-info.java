@NullMarked
package antumbra.backoffice.media;

import org.jspecify.annotations.NullMarked;
