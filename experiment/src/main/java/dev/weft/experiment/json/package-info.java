/** The one JSON dialect in which plans, jobs, results and reports are stored and sent. */
@NullMarked
package dev.weft.experiment.json;

import org.jspecify.annotations.NullMarked;
