/** The programs that groups have uploaded and named. */
@NullMarked
package dev.weft.api.workloads;

import org.jspecify.annotations.NullMarked;
