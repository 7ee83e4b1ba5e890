@NullMarked
package antumbra.delivery.filters;

import org.jspecify.annotations.NullMarked;
