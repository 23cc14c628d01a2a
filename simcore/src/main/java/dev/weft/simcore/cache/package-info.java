/**
 * The timing of caches, TLBs, memory and the write buffer. Data itself stays in the functional
 * model.
 */
@NullMarked
package dev.weft.simcore.cache;

import org.jspecify.annotations.NullMarked;
