/** A Linux process around a hart: ELF loading, system calls, and files that live in memory. */
@NullMarked
package dev.weft.simcore.linux;

import org.jspecify.annotations.NullMarked;
