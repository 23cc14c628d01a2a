/** Finds the stack frames of an ordinary binary that a register window can stand in for. */
@NullMarked
package dev.weft.simcore.frame;

import org.jspecify.annotations.NullMarked;
