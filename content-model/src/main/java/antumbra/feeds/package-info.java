/** Feeds: lists whose sources, and how those combine, editors choose in content. */
@NullMarked
package antumbra.feeds;

import org.jspecify.annotations.NullMarked;
