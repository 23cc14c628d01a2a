/** Mechanisms from the jars on the operator's plug-in path. */
@NullMarked
package dev.weft.experiment.plugin;

import org.jspecify.annotations.NullMarked;
