/**
 * The out-of-order SMT core: one class per stage, the queues between them, and the seams that
 * mechanisms plug into.
 */
@NullMarked
package dev.weft.simcore.pipeline;

import org.jspecify.annotations.NullMarked;
