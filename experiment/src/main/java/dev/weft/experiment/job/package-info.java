/** The units of work, their results, and the running of one. Also the messages to workers. */
@NullMarked
package dev.weft.experiment.job;

import org.jspecify.annotations.NullMarked;
