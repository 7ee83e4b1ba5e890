/** The routes for webhooks and their delivery log. */
@NullMarked
package antumbra.backoffice.webhooks;

import org.jspecify.annotations.NullMarked;
