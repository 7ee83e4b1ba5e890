@NullMarked
package antumbra.delivery.crawlers;

import org.jspecify.annotations.NullMarked;
