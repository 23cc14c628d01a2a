/** Models that predict a structure's behaviour from a few rates, with no pipeline. */
@NullMarked
package dev.weft.simcore.analytic;

import org.jspecify.annotations.NullMarked;
