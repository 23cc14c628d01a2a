/** Measures regions of programs on a core: settling, warm-up, the stop rules and the results. */
@NullMarked
package dev.weft.simcore.simulation;

import org.jspecify.annotations.NullMarked;
