/** Sets the results of several experiments side by side, as far as they can be compared. */
@NullMarked
package dev.weft.experiment.compare;

import org.jspecify.annotations.NullMarked;
