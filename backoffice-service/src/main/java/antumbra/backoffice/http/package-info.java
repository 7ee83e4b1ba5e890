@NullMarked
package antumbra.backoffice.http;

import org.jspecify.annotations.NullMarked;
