/** The search by successive halving that a spec's {@code optimize} asks for. */
@NullMarked
package dev.weft.experiment.search;

import org.jspecify.annotations.NullMarked;
