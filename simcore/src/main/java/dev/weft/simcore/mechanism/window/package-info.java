/** Register windows, and physical files that hold only some of the logical registers. */
@NullMarked
package dev.weft.simcore.mechanism.window;

import org.jspecify.annotations.NullMarked;
