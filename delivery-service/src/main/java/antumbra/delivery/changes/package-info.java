/** The public change stream: one reader fills a bounded history, and each client takes from it at its own pace. */
@NullMarked
package antumbra.delivery.changes;

import org.jspecify.annotations.NullMarked;
