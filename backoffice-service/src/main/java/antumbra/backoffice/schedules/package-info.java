@NullMarked
package antumbra.backoffice.schedules;

import org.jspecify.annotations.NullMarked;
