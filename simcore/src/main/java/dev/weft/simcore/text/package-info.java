/** Decodes the text files that people write, however they were saved. */
@NullMarked
package dev.weft.simcore.text;

import org.jspecify.annotations.NullMarked;
