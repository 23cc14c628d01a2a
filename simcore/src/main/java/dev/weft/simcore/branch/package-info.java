/** Branch prediction: directions, targets and returns, updated at fetch and undone on a squash. */
@NullMarked
package dev.weft.simcore.branch;

import org.jspecify.annotations.NullMarked;
