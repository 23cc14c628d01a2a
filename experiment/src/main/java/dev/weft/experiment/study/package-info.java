/** Reruns a paper's experiments, and sets its figures and claims beside what they give. */
@NullMarked
package dev.weft.experiment.study;

import org.jspecify.annotations.NullMarked;
