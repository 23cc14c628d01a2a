/** Submitting, following and cancelling experiments, and reading their jobs and reports. */
@NullMarked
package dev.weft.api.experiments;

import org.jspecify.annotations.NullMarked;
