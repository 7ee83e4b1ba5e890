/** Relays the queue to a Kafka topic, and wakes replicas from it. Nothing here runs unless a broker is configured. */
@NullMarked
package antumbra.kafka;

import org.jspecify.annotations.NullMarked;
