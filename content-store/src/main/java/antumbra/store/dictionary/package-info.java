@NullMarked
package antumbra.store.dictionary;

import org.jspecify.annotations.NullMarked;
