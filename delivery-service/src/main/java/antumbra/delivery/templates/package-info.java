@NullMarked
package antumbra.delivery.templates;

import org.jspecify.annotations.NullMarked;
