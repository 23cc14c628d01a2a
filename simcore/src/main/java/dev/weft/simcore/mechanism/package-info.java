/**
 * What every mechanism declares about itself. The mechanisms are in the packages below, by family.
 */
@NullMarked
package dev.weft.simcore.mechanism;

import org.jspecify.annotations.NullMarked;
