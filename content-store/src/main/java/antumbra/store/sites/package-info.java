@NullMarked
package antumbra.store.sites;

import org.jspecify.annotations.NullMarked;
