/** Circuits that change what the issue queue and the rename table cost, and never a cycle. */
@NullMarked
package dev.weft.simcore.mechanism.circuit;

import org.jspecify.annotations.NullMarked;
