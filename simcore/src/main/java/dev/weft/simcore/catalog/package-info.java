/** The mechanisms on offer, and the assembly of a core from a machine and a policy. */
@NullMarked
package dev.weft.simcore.catalog;

import org.jspecify.annotations.NullMarked;
