/** Writing a site's own Maven project. */
@NullMarked
package antumbra.local.project;

import org.jspecify.annotations.NullMarked;
