/** Recurring jobs: once for the cluster on its leader, or on every node. */
@NullMarked
package antumbra.jobs;

import org.jspecify.annotations.NullMarked;
