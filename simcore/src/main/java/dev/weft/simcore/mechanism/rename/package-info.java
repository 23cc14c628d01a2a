/** Ways of mapping register names to storage. */
@NullMarked
package dev.weft.simcore.mechanism.rename;

import org.jspecify.annotations.NullMarked;
