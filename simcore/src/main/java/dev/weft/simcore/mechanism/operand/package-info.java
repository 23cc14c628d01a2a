/** How values get from where they are kept to the units, and results back. */
@NullMarked
package dev.weft.simcore.mechanism.operand;

import org.jspecify.annotations.NullMarked;
