/** The document tree and its versions, with one class for each editorial action. */
@NullMarked
package antumbra.store.documents;

import org.jspecify.annotations.NullMarked;
