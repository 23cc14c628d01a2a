/** Chooses the regions that represent a program, and saves its state ahead of them. */
@NullMarked
package dev.weft.simcore.sampling;

import org.jspecify.annotations.NullMarked;
