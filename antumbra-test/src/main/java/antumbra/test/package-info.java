/** For testing a site's own code. Begin with {@link antumbra.test.TestCluster}. */
@NullMarked
package antumbra.test;

import org.jspecify.annotations.NullMarked;
