@NullMarked
package antumbra.backoffice.cluster;

import org.jspecify.annotations.NullMarked;
