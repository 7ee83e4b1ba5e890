@NullMarked
package antumbra.backoffice.sites;

import org.jspecify.annotations.NullMarked;
