/** The load balancer in front of the replicas. */
@NullMarked
package antumbra.local.balancer;

import org.jspecify.annotations.NullMarked;
