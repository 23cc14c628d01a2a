/** Policies that keep stores that miss from filling the write buffer. */
@NullMarked
package dev.weft.simcore.mechanism.store;

import org.jspecify.annotations.NullMarked;
