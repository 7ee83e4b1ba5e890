/** A replica's files: one Lucene directory that is both search index and cache, and the journal that runs ahead of it. */
@NullMarked
package antumbra.delivery.index;

import org.jspecify.annotations.NullMarked;
