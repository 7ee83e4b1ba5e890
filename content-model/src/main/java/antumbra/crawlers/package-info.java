@NullMarked
package antumbra.crawlers;

import org.jspecify.annotations.NullMarked;
