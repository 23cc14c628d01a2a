/** Orders in which threads fetch. */
@NullMarked
package dev.weft.simcore.mechanism.fetch;

import org.jspecify.annotations.NullMarked;
