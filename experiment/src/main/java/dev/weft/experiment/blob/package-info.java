/** Programs, inputs and checkpoints, stored under the hash of their content. */
@NullMarked
package dev.weft.experiment.blob;

import org.jspecify.annotations.NullMarked;
