/** The RISC-V programs that come with Weft, and their catalogue. */
@NullMarked
package dev.weft.workloads;

import org.jspecify.annotations.NullMarked;
