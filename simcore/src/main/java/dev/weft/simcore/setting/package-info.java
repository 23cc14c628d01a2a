/** Declares a machine setting or mechanism parameter once, and reads its value from text. */
@NullMarked
package dev.weft.simcore.setting;

import org.jspecify.annotations.NullMarked;
