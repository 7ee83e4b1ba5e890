/** Choosing the one node that runs the schedules, and refusing the writes of any that wrongly believes it does. */
@NullMarked
package antumbra.election;

import org.jspecify.annotations.NullMarked;
