/** Serves the editors' web app, which is static files, and sets the headers that confine it. */
@NullMarked
package antumbra.backoffice.webapp;

import org.jspecify.annotations.NullMarked;
