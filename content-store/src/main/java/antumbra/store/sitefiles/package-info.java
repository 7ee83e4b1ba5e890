@NullMarked
package antumbra.store.sitefiles;

import org.jspecify.annotations.NullMarked;
