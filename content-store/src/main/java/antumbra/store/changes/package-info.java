/** What the outside world is told about an instruction, through Kafka, webhooks and the change stream alike. */
@NullMarked
package antumbra.store.changes;

import org.jspecify.annotations.NullMarked;
