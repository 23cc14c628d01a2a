/**
 * Chooses a representative few of an experiment's mixes, by principal components and clustering.
 */
@NullMarked
package dev.weft.experiment.choice;

import org.jspecify.annotations.NullMarked;
