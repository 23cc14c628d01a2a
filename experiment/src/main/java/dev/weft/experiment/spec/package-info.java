/** Reads a spec, in YAML or JSON, and resolves it into a plan or lists its faults. */
@NullMarked
package dev.weft.experiment.spec;

import org.jspecify.annotations.NullMarked;
