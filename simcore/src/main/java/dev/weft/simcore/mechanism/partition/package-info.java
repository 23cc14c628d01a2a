/** Policies that divide the window among threads. */
@NullMarked
package dev.weft.simcore.mechanism.partition;

import org.jspecify.annotations.NullMarked;
