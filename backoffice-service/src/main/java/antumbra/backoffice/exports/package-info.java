@NullMarked
package antumbra.backoffice.exports;

import org.jspecify.annotations.NullMarked;
