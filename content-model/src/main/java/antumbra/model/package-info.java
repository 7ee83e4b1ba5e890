@NullMarked
package antumbra.model;

import org.jspecify.annotations.NullMarked;
