/** Writes what a run did in the formats of other tools. */
@NullMarked
package dev.weft.simcore.trace;

import org.jspecify.annotations.NullMarked;
