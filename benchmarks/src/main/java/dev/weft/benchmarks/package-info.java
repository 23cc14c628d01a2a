/** Speed and memory, measured as ratios within one run and set against their targets. */
@NullMarked
package dev.weft.benchmarks;

import org.jspecify.annotations.NullMarked;
