/** The nodes of a cluster: who they are and how they are doing. */
@NullMarked
package antumbra.cluster;

import org.jspecify.annotations.NullMarked;
