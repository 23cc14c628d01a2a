/** Decoding and instruction semantics, written once for the functional and the timing model. */
@NullMarked
package dev.weft.simcore.isa;

import org.jspecify.annotations.NullMarked;
