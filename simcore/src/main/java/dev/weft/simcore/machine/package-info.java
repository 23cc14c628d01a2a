/** Machines: all their settings, and the presets to start from. */
@NullMarked
package dev.weft.simcore.machine;

import org.jspecify.annotations.NullMarked;
