/** Register files that give up ports for area, energy and delay: banks, caches, codes and rings. */
@NullMarked
package dev.weft.simcore.mechanism.file;

import org.jspecify.annotations.NullMarked;
