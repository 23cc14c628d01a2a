/** Every error as an RFC 9457 problem document. */
@NullMarked
package dev.weft.api.problems;

import org.jspecify.annotations.NullMarked;
