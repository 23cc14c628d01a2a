/** Work that the API does in the background. */
@NullMarked
package dev.weft.api.chores;

import org.jspecify.annotations.NullMarked;
