/** Composers and the collections that they edit: the one way to extend Antumbra. */
@NullMarked
package antumbra.composition;

import org.jspecify.annotations.NullMarked;
