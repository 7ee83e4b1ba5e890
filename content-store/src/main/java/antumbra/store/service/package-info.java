/** The API's {@link antumbra.api.ContentService}, on the store's actions. */
@NullMarked
package antumbra.store.service;

import org.jspecify.annotations.NullMarked;
