/** Ways to read fewer operands from the buffers that hold uncommitted results. */
@NullMarked
package dev.weft.simcore.mechanism.rob;

import org.jspecify.annotations.NullMarked;
