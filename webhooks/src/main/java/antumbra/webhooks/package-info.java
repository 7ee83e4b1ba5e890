/** Subscriptions to changes, which the leader turns into signed POSTs and retries until they arrive. */
@NullMarked
package antumbra.webhooks;

import org.jspecify.annotations.NullMarked;
