@NullMarked
package antumbra.antumbra.store.documents;

import org.jspecify.annotations.NullMarked;
