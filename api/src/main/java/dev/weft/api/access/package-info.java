/** Who may call what, and what a browser may load. */
@NullMarked
package dev.weft.api.access;

import org.jspecify.annotations.NullMarked;
