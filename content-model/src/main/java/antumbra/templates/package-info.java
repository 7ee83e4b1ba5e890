@NullMarked
package antumbra.templates;

import org.jspecify.annotations.NullMarked;
