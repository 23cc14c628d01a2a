/** The functional model: a hart that runs one instruction after another on sparse memory. */
@NullMarked
package dev.weft.simcore.emulator;

import org.jspecify.annotations.NullMarked;
