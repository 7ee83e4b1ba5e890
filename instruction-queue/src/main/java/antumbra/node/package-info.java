/** What keeps one node answering, and makes it say so when it does not. */
@NullMarked
package antumbra.node;

import org.jspecify.annotations.NullMarked;
