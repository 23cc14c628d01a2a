/** Energy and area, worked out afterwards from a machine's sizes and a run's counters. */
@NullMarked
package dev.weft.simcore.power;

import org.jspecify.annotations.NullMarked;
